import { expectTypeOf } from "vitest";
import { memoize } from "../src/refactored/index.ts";

// Parameters and result are kept, and a plain function does not turn async.
const repeat = memoize((text: string, times?: number) => text.repeat(times ?? 1), { maxSize: 9 });
expectTypeOf(repeat).toEqualTypeOf<(text: string, times?: number) => string>();

const load = memoize(async (id: number) => ({ id }), { maxSize: 9 });
expectTypeOf(load(1)).toEqualTypeOf<Promise<{ id: number }>>();

// @ts-expect-error the id is a number
void load("1");
// @ts-expect-error there is no unbounded cache
memoize(Math.sqrt, {});

// A method keeps the type of its `this`.
const taxOn = memoize(
  function (this: { percent: number }, cents: number) {
    return (cents * this.percent) / 100;
  },
  { maxSize: 9 },
);
const standard = { percent: 20, taxOn };
expectTypeOf(standard.taxOn(200)).toEqualTypeOf<number>();
// @ts-expect-error it needs an object with a percent
taxOn(200);

import { expectTypeOf } from "vitest";
import { type Entry, filter, map, parseLines, pipe, take } from "../src/refactored/index.ts";

// Each step learns its input from the one before, with no annotations.
const lengths = pipe(
  parseLines,
  filter((entry) => {
    expectTypeOf(entry).toEqualTypeOf<Entry>();
    return entry.level === "WARN";
  }),
  map((entry) => entry.message),
  take(3),
  map((message) => message.length),
);
expectTypeOf(lengths).toEqualTypeOf<(input: Iterable<string>) => Iterable<number>>();

// A pipeline is a step, and the last function need not return a sequence.
const longest = pipe(lengths, (numbers) => Math.max(...numbers));
expectTypeOf(longest([])).toEqualTypeOf<number>();

// @ts-expect-error the pipeline takes lines
lengths([1, 2]);

const messages = map((entry: Entry) => entry.message);
const errors = filter((entry: Entry) => entry.level === "ERROR");
pipe(errors, messages);
// @ts-expect-error a message has no level left to filter on
pipe(messages, errors);

// Steps that keep the type fit in either order, so only a test can tell these two apart.
expectTypeOf(pipe(errors, take(10))).toEqualTypeOf(pipe(take<Entry>(10), errors));

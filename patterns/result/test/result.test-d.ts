import { expectTypeOf } from "vitest";
import * as remote from "../src/async/index.ts";
import * as unions from "../src/idiomatic/index.ts";
import { failure, type Result, type SpendError, spend } from "../src/refactored/index.ts";

// A chain collects the failures of all its steps.
declare function print(left: number): Result<string, "out of paper">;
expectTypeOf(spend(new Map(), "GIFT", 1).andThen(print)).toEqualTypeOf<
  Result<string, SpendError | "out of paper">
>();

// @ts-expect-error -- the failure callback cannot be left out.
failure("closed").match({ success: () => 1 });

const spent = unions.spend(new Map(), "GIFT", 1);
// @ts-expect-error -- there is no value until `ok` has been checked.
export const unchecked: unknown = spent.value;
if (spent.ok) expectTypeOf(spent.value).toEqualTypeOf<number>();

// @ts-expect-error -- `spend` would report success before this store had written anything.
spend({ get: () => 500, set: async () => {} }, "GIFT", 1);
spend({ get: () => 500, set() {} }, "GIFT", 1);

// @ts-expect-error -- an async step needs an AsyncResult.
spend(new Map(), "GIFT", 1).andThen(async (left) => print(left));

declare const cards: remote.RemoteCards;
expectTypeOf(
  await remote.spend(cards, "GIFT", 1).andThen(async (left) => print(left)),
).toEqualTypeOf<Result<string, SpendError | "out of paper">>();

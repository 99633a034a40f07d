import { expectTypeOf } from "vitest";
import type { Drawing, Restorable } from "../src/refactored/index.ts";

// The history does not wait, so it would drop a snapshot whose restore then failed.
expectTypeOf<{ save(): object; restore(saved: object): Promise<void> }>().not.toExtend<
  Restorable<object>
>();
expectTypeOf<Drawing>().toExtend<Restorable<unknown>>();

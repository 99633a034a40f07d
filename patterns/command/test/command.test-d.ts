import { expectTypeOf } from "vitest";
import type * as functions from "../src/idiomatic/index.ts";
import type { Command } from "../src/refactored/index.ts";

// The runner does not wait, so it could not roll back a step that rejects.
expectTypeOf<{ execute(): Promise<void>; undo(): void }>().not.toExtend<Command>();
expectTypeOf<{ execute(): void; undo(): Promise<void> }>().not.toExtend<Command>();
expectTypeOf<() => () => Promise<void>>().not.toExtend<functions.Command>();

// Any other result is ignored.
expectTypeOf<{ execute(): void; undo(): number }>().toExtend<Command>();
expectTypeOf<{ execute(): Set<string>; undo(): boolean }>().toExtend<Command>();

import { expectTypeOf } from "vitest";
import type { Answer, Show } from "../src/refactored/index.ts";

// The room does not wait, so it could neither keep an async recipient in order nor catch its error.
expectTypeOf<() => Promise<void>>().not.toExtend<Show>();
expectTypeOf<() => Promise<string>>().not.toExtend<Answer>();
expectTypeOf<() => void>().toExtend<Show>();

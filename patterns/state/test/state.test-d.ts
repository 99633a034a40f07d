import { expectTypeOf } from "vitest";
import type { PauseOffer, State } from "../src/refactored/index.ts";

// A move is over when its method returns, so neither an offer nor a state may be async.
expectTypeOf<() => Promise<State>>().not.toExtend<PauseOffer>();
expectTypeOf<{ status: string; hasAccess: true; pay(): Promise<State> }>().not.toExtend<State>();

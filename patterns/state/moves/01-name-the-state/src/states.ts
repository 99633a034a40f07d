import type { State } from "./state.ts";

export const cancelled: State = { status: "cancelled", hasAccess: false };

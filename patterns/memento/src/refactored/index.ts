export { Drawing, type Shape } from "./drawing.ts";
export { History, type Restorable } from "./history.ts";
export type { Snapshot } from "./snapshot.ts";

export { Drawing, type Shape } from "./drawing.ts";
export { History, type Restorable } from "./history.ts";

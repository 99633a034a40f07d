export { CaptionBuilder } from "./caption-builder.ts";
export type { ListBuilder } from "./list-builder.ts";
export { SqlBuilder } from "./sql-builder.ts";
export { workQueue } from "./work-queue.ts";

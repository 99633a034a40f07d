export type { Approvable } from "./approvable.ts";
export type { Details } from "./details.ts";
export { Proposal } from "./proposal.ts";
export { Review } from "./review.ts";
export { type Action, nextStatus, type Status } from "./transitions.ts";

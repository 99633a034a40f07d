export type { Details } from "./details.ts";
export { Proposal } from "./proposal.ts";
export { type Action, nextStatus, type Status } from "./transitions.ts";

export type { Details } from "./details.ts";
export { type Action, Proposal } from "./proposal.ts";

import type { Details } from "./details.ts";
import type { Action, Status } from "./transitions.ts";

/** Component: what a proposal and a review of it both offer. */
export interface Approvable {
  readonly details: Details;
  readonly status: Status;
  readonly approvers: readonly string[];
  perform(action: Action, user: string): boolean;
}

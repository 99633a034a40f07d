import type { Approvable } from "./approvable.ts";
import type { Action } from "./transitions.ts";

/** Decorator: a proposal as one user's screen sees it. */
export class Review implements Approvable {
  readonly #proposal: Approvable;

  constructor(proposal: Approvable) {
    this.#proposal = proposal;
  }

  get details() {
    return this.#proposal.details;
  }

  get status() {
    return this.#proposal.status;
  }

  get approvers() {
    return this.#proposal.approvers;
  }

  get errors() {
    return this.#proposal.errors;
  }

  toJSON() {
    const { details, status, approvers, errors } = this;
    return { details, status, approvers, errors };
  }

  perform(action: Action, user: string): boolean {
    return this.#proposal.perform(action, user);
  }
}

import type { Approvable } from "./approvable.ts";
import { companyPolicy } from "./rules.ts";
import type { Action } from "./transitions.ts";

/** Decorator: a proposal as one user's screen sees it. */
export class Review implements Approvable {
  readonly #proposal: Approvable;
  #errors: readonly string[] = [];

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

  /** Why the last action on this review was refused. */
  get errors() {
    return this.#errors;
  }

  toJSON() {
    const { details, status, approvers, errors } = this;
    return { details, status, approvers, errors };
  }

  perform(action: Action, user: string): boolean {
    this.#errors = companyPolicy.flatMap((rule) => rule(this.#proposal, action, user) ?? []);
    if (this.#errors.length > 0) return false;
    const isDone = this.#proposal.perform(action, user);
    this.#errors = this.#proposal.errors;
    return isDone;
  }
}

import type { Approvable } from "./approvable.ts";
import { companyPolicy, flowRules, type Rule } from "./rules.ts";
import { type Action, ACTIONS } from "./transitions.ts";

/** Decorator: a proposal as one user's screen sees it. */
export class Review implements Approvable {
  readonly #proposal: Approvable;
  readonly #rules: readonly Rule[];
  #errors: readonly string[] = [];

  constructor(proposal: Approvable, policy: readonly Rule[] = companyPolicy) {
    this.#proposal = proposal;
    this.#rules = [...flowRules, ...policy];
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
    this.#errors = this.#objections(action, user);
    return this.#errors.length === 0 && this.#proposal.perform(action, user);
  }

  actionsFor(user: string): Action[] {
    return ACTIONS.filter((action) => this.#objections(action, user).length === 0);
  }

  #objections(action: Action, user: string): string[] {
    return this.#rules.flatMap((rule) => rule(this.#proposal, action, user) ?? []);
  }
}

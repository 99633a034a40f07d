import { type Details, fixDetails } from "./details.ts";
import { type Action, nextStatus, type Status } from "./transitions.ts";

export class Proposal {
  readonly details: Details;
  readonly #approvers = new Set<string>();
  #status: Status = "draft";
  /** The importer sets this, because old proposals predate the company's policy. */
  skipPolicy = false;
  /** Why the last action was refused, for the screen to show. */
  errors: readonly string[] = [];
  onSubmitted?: () => void;
  onApproved?: () => void;
  onRejected?: () => void;

  constructor(details: Details) {
    this.details = fixDetails(details);
  }

  get status(): Status {
    return this.#status;
  }

  get approvers(): readonly string[] {
    return [...this.#approvers];
  }

  /** `JSON.stringify` sees neither private fields nor getters. */
  toJSON() {
    return { details: this.details, status: this.status, approvers: this.approvers };
  }

  /** Returns false, and leaves the proposal where it was, if the action is refused. */
  perform(action: Action, user: string): boolean {
    this.errors = [];
    if (!this.skipPolicy && action === "submit" && !this.details.costCentre?.trim()) {
      return this.#refuse("A proposal needs a cost centre.");
    }
    if (!this.skipPolicy && action === "approve" && user === this.details.author) {
      return this.#refuse("You cannot approve your own proposal.");
    }
    const next = nextStatus(this.#status, action);
    if (!next) return this.#refuse(`You cannot ${action} this proposal now.`);
    if (action === "approve") {
      if (this.#approvers.has(user)) return this.#refuse("You have already approved.");
      this.#approvers.add(user);
      if (this.#approvers.size < this.details.approvalsNeeded) return true;
    }

    this.#status = next;
    if (action === "submit") this.onSubmitted?.();
    if (action === "approve") this.onApproved?.();
    if (action === "reject") this.onRejected?.();
    return true;
  }

  #refuse(error: string): false {
    this.errors = [error];
    return false;
  }
}

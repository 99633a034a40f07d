import { type Details, fixDetails } from "./details.ts";
import { type Action, nextStatus, type Status } from "./transitions.ts";

/** The model: keeps the rules that hold for every caller. */
export class Proposal {
  readonly details: Details;
  readonly #approvers = new Set<string>();
  #status: Status = "draft";
  onChange?: (status: Status) => void;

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
    const next = nextStatus(this.#status, action);
    if (!next) return false;
    if (action === "approve") {
      if (this.#approvers.has(user)) return false;
      this.#approvers.add(user);
      if (this.#approvers.size < this.details.approvalsNeeded) return true;
    }

    if (next === "draft") this.#approvers.clear();
    this.#status = next;
    this.onChange?.(next);
    return true;
  }
}

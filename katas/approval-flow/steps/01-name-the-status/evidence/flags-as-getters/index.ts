import { type Details, fixDetails } from "./details.ts";

export const actions = ["submit", "approve", "reject"] as const;
export type Action = (typeof actions)[number];
export type Status = "draft" | "submitted" | "approved" | "rejected";

const TEXT = {
  cost: "A proposal needs a cost centre.",
  own: "You cannot approve your own proposal.",
  twice: "You have already approved.",
  turn: (action: Action) => `You cannot ${action} this proposal now.`,
};

export class Proposal {
  readonly details: Details;
  #approvers: string[] = [];
  #status: Status = "draft";
  skipPolicy = false;
  errors: readonly string[] = [];
  onSubmitted?: () => void;
  onApproved?: () => void;
  onRejected?: () => void;

  constructor(details: Details) {
    this.details = fixDetails(details);
  }

  get approvers(): readonly string[] {
    return [...this.#approvers];
  }

  get status(): Status {
    return this.#status;
  }

  get isSubmitted() {
    return this.status !== "draft";
  }

  get isApproved() {
    return this.status === "approved";
  }

  get isRejected() {
    return this.status === "rejected";
  }

  perform(action: Action, user: string): boolean {
    this.errors = [];
    if (!this.skipPolicy) {
      if (action === "submit" && !this.details.costCentre) return this.#refuse(TEXT.cost);
      if (action === "approve" && user === this.details.author) return this.#refuse(TEXT.own);
    }
    if (this.status !== (action === "submit" ? "draft" : "submitted"))
      return this.#refuse(TEXT.turn(action));
    const next = action === "submit" ? "submitted" : action === "approve" ? "approved" : "rejected";
    if (action === "approve") {
      if (this.approvers.includes(user)) return this.#refuse(TEXT.twice);
      if (this.#approvers.push(user) < this.details.approvalsNeeded) return true;
    }
    this.#moveTo(next);
    return true;
  }

  #moveTo(next: Status): void {
    this.#status = next;
    switch (next) {
      case "submitted":
        this.onSubmitted?.();
        break;
      case "approved":
        this.onApproved?.();
        break;
      default:
        this.onRejected?.();
    }
  }

  #refuse(error: string): false {
    this.errors = [error];
    return false;
  }
}

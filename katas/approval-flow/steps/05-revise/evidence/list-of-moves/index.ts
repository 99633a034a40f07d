import { type Details, fixDetails } from "./details.ts";

export const actions = ["submit", "approve", "reject", "revise"] as const;
export type Action = (typeof actions)[number];
export type Status = "draft" | "submitted" | "approved" | "rejected";

const MOVES: readonly { from: Status; on: Action; to: Status }[] = [
  { from: "draft", on: "submit", to: "submitted" },
  { from: "submitted", on: "approve", to: "approved" },
  { from: "submitted", on: "reject", to: "rejected" },
  { from: "rejected", on: "revise", to: "draft" },
];

export const nextStatus = (status: Status, action: string) =>
  MOVES.find(({ from, on }) => from === status && on === action)?.to;

export class Proposal {
  readonly details: Details;
  private _approvers: string[] = [];
  private _status: Status = "draft";
  skipPolicy = false;
  errors: readonly string[] = [];
  onChange?: (status: Status) => void;

  constructor(details: Details) {
    this.details = fixDetails(details);
  }

  get approvers(): readonly string[] {
    return [...this._approvers];
  }

  get status(): Status {
    return this._status;
  }

  perform(action: Action, user: string): boolean {
    this.errors = [];
    if (!this.skipPolicy) {
      if (action === "submit" && !this.details.costCentre)
        return this._refuse("A proposal needs a cost centre.");
      if (action === "approve" && user === this.details.author)
        return this._refuse("You cannot approve your own proposal.");
    }
    const next = nextStatus(this.status, action);
    if (next === undefined) return this._refuse(`You cannot ${action} this proposal now.`);
    if (action === "approve") {
      if (this.approvers.includes(user)) return this._refuse("You have already approved.");
      if (this._approvers.push(user) < this.details.approvalsNeeded) return true;
    }
    if (action === "revise") this._approvers = [];
    this._status = next;
    this.onChange?.(this.status);
    return true;
  }

  private _refuse(error: string): false {
    this.errors = [error];
    return false;
  }
}

import { type Details, fixDetails } from "./details.ts";

export const actions = ["submit", "approve", "reject", "revise"] as const;
export type Action = (typeof actions)[number];
export type Status = "draft" | "submitted" | "approved" | "rejected";

const TEXT = {
  cost: "A proposal needs a cost centre.",
  own: "You cannot approve your own proposal.",
  twice: "You have already approved.",
  turn: (action: Action) => `You cannot ${action} this proposal now.`,
};

const MOVES = new Map<string, Status>([
  ["draft submit", "submitted"],
  ["submitted approve", "approved"],
  ["submitted reject", "rejected"],
  ["rejected revise", "draft"],
]);

export function nextStatus(status: Status, action: string): Status | undefined {
  return MOVES.get(`${status} ${action}`);
}

export class Proposal {
  readonly details: Details;
  #approvers: string[] = [];
  #status: Status = "draft";
  onChange?: (status: Status) => void;

  constructor(details: Details) {
    this.details = fixDetails(details);
  }

  get approvers(): readonly string[] {
    return [...this.#approvers];
  }

  get status(): Status {
    return this.#status;
  }

  perform(action: Action, user: string): boolean {
    const next = nextStatus(this.status, action);
    if (next === undefined) return false;
    if (action === "approve") {
      if (this.approvers.includes(user)) return false;
      if (this.#approvers.push(user) < this.details.approvalsNeeded) return true;
    }
    if (action === "revise") this.#approvers = [];
    this.#moveTo(next);
    return true;
  }

  #moveTo(next: Status): void {
    this.#status = next;
    this.onChange?.(this.status);
  }
}

export type Rule = (proposal: Proposal, action: Action, user: string) => string | undefined;

const forbid =
  (when: Action, test: (details: Details, user: string) => boolean, message: string): Rule =>
  (p, action, user) =>
    action === when && test(p.details, user) ? message : undefined;

export const companyPolicy = Object.freeze([
  forbid("submit", (it) => !it.costCentre, TEXT.cost),
  forbid("approve", (it, user) => it.author === user, TEXT.own),
]);

export class Review {
  #proposal: Proposal;
  #policy: readonly Rule[];
  errors: readonly string[] = [];

  constructor(proposal: Proposal, policy?: readonly Rule[]) {
    this.#proposal = proposal;
    this.#policy = policy ?? companyPolicy;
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

  perform = (action: Action, user: string): boolean => {
    this.errors = this.#check(action, user);
    if (this.errors.length > 0) return false;
    return this.#proposal.perform(action, user);
  };

  actionsFor(user: string): Action[] {
    return actions.filter(
      (action) => nextStatus(this.status, action) && this.#check(action, user).length === 0,
    );
  }

  #check(action: Action, user: string): string[] {
    const found: string[] = [];
    for (const rule of this.#policy) {
      const message = rule(this.#proposal, action, user);
      if (message !== undefined) found.push(message);
    }
    if (!nextStatus(this.status, action)) found.push(TEXT.turn(action));
    if (action === "approve" && this.approvers.includes(user)) found.push(TEXT.twice);
    return found;
  }
}

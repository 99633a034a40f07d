export type Action = "submit" | "approve" | "reject";
export type Status = "draft" | "submitted" | "approved" | "rejected";

/** The state machine: a move that is not listed here cannot happen. */
const TRANSITIONS: Record<Status, Partial<Record<Action, Status>>> = {
  draft: { submit: "submitted" },
  submitted: { approve: "approved", reject: "rejected" },
  approved: {},
  rejected: {},
};

export function nextStatus(status: Status, action: Action): Status | undefined {
  const moves = TRANSITIONS[status];
  return Object.hasOwn(moves, action) ? moves[action] : undefined;
}

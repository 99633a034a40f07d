import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add pause and resume",
  reason: "Two new events reach the states, and of today's states only active changes.",
  passes: [
    "takes its status and access from a state that the caller wrote",
    "follows the ordinary rules again after a pause",
    "lets each state choose the next, with no word from the caller",
    "gives an offer the real active state, whose rules it can borrow",
    "passes every event to the current state, cancel and pause included",
    "refuses an event that the state has no method for, and stays put",
    "pauses only when active, and has nothing to resume outside a pause",
    "lets a caller's state lead to cancelled, which is final",
  ],
  finished: ["src/state.ts"],
  hints: [
    "Which of the states has an arrow for `pause`?",
    "The subscription does not call the offer. It passes the offer to its state, which may have no `pause` at all.",
    "`active` gains `pause: (offer) => offer(active)`, and the subscription asks with `state.pause?.(offer)`.",
  ],
} satisfies Move;

import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "State",
  category: "behavioural",
  order: 4,
  aliases: ["state-machine"],
  smells: [
    "every method starts by checking the same flags",
    "some combinations of flags should never happen",
  ],
  wishes: ["add a stage to a life cycle", "refuse a move that the current stage does not allow"],
  related: ["strategy", "approval-flow"],
  roles: [
    { role: "Context", playedBy: ["Subscription"], note: "passes each event to its current state" },
    { role: "State", playedBy: ["State"], note: "one optional method for each event" },
    {
      role: "ConcreteState",
      playedBy: ["trial", "active", "pastDue", "paused", "cancelled"],
      note: "the rules of one status",
    },
  ],
  hints: [
    "Draw the four statuses, with an arrow for each event. For one status, in how many methods did you have to look?",
    "Regroup the code by status: one object each, with a method for each arrow that leaves it. The subscription keeps the current object in place of its three fields.",
    "Write `trial`, `active`, `pastDue(failures)` and `cancelled`. `pay()` asks the current state for the next with `state.pay?.()`, and throws if there is none; so do the other events. Only `active` has `pause: (offer) => offer(active)`.",
  ],
  traps: [
    {
      title: "An illegal move passes silently",
      problem:
        "Ignoring an event that the state does not handle looks forgiving. Then a payment arrives for a cancelled subscription, the customer gets nothing, and nobody learns that a refund is due.",
      caughtBy: "refuses every event once cancelled, naming the event and the status",
      edits: [
        {
          file: "subscription.ts",
          find: "if (!next) throw this.#refusal(event);",
          replace: "if (!next) return;",
        },
      ],
    },
    {
      title: "Two subscriptions share one state's data",
      problem:
        "Past due is made a single object like its neighbours, with a counter in it. One customer's failed card now counts towards cancelling another.",
      caughtBy: "counts each subscription's failed payments separately",
      edits: [
        {
          file: "states.ts",
          find: "function pastDue(failures: number): State {\n  return {",
          replace:
            "let shared: State | undefined;\nfunction pastDue(failures: number): State {\n  return shared ??= {",
        },
        {
          file: "states.ts",
          find: "failures + 1 < MAX_FAILURES ? pastDue(failures + 1)",
          replace: "++failures < MAX_FAILURES ? pastDue(failures)",
        },
      ],
    },
    {
      title: "The subscription picks the next state",
      problem:
        "`pause` installs the offer's state as if it were a strategy, without asking the current one. A cancelled customer can pause, and the offer may give them access again.",
      caughtBy: "pauses only when active, and has nothing to resume outside a pause",
      edits: [
        {
          file: "subscription.ts",
          find: "state.pause?.(offer)",
          replace: "offer(state)",
        },
      ],
    },
  ],
  debrief: [
    {
      question: "The naive `pay` resets `#failures` to zero. Where did that line go?",
      answer:
        "Nowhere. The count lives in the past-due state, and leaving the state drops it. An active subscription with two failures cannot exist.",
    },
    {
      question: "Which is the smaller change now: a new state, or a new event such as `refund`?",
      answer:
        "A state: it is one object, plus an arrow into it. An event edits `State`, `Subscription` and every state that allows it. The methods are optional, so the type checker will not name a state you forgot, and Retention's states will refuse refunds until Retention edits them.",
    },
  ],
} satisfies PatternLesson;

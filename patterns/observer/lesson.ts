import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Observer",
  category: "behavioural",
  order: 2,
  aliases: ["listener", "publish-subscribe"],
  smells: [
    "a method ends with a growing list of unrelated side effects",
    "the core of the system depends on everything that reacts to it",
  ],
  wishes: ["let other code react to an event without editing its source"],
  related: ["mediator", "mvc"],
  roles: [
    {
      role: "Subject",
      playedBy: ["OrderDesk.subscribe", "OrderDesk.unsubscribe"],
      note: "keeps the list of listeners",
    },
    {
      role: "ConcreteSubject",
      playedBy: ["OrderDesk"],
      note: "completes an order and announces it",
    },
    { role: "Observer", playedBy: ["OrderListener"], note: "a function of the order" },
    {
      role: "ConcreteObserver",
      playedBy: ["emailNotice", "smsNotice"],
      note: "each builds one listener",
    },
  ],
  hints: [
    "The two `try` blocks in `complete` differ in one line. What do those two lines have in common with the loyalty scheme?",
    "Make each of them a function of the order, keep those functions in a list on the desk, and loop over the list. `subscribe` and `unsubscribe` then edit the list.",
    "`for (const listener of [...this.#listeners])`, with the `try` inside the loop. Check `indexOf` for -1 before you `splice`, or use a `Set`. Let `openDesk` subscribe the e-mail and SMS functions.",
  ],
  traps: [
    {
      title: "The loop runs over the live list",
      problem:
        "A listener that unsubscribes itself shifts the array under the loop, and the next listener never hears of that order.",
      caughtBy: "still tells the next listener when one unsubscribes during the notification",
      edits: [{ file: "order-desk.ts", find: "[...this.#listeners]", replace: "this.#listeners" }],
    },
    {
      title: "One `try` around the whole loop",
      problem:
        "The error is reported, so all looks well, but every listener after the broken one is silenced.",
      caughtBy: "reports a listener that throws, and still tells the rest",
      edits: [
        {
          file: "order-desk.ts",
          find: "    for (const listener of [...this.#listeners]) tell(listener, order, this.#reportError);",
          replace: `    try {
      for (const listener of [...this.#listeners]) listener(order);
    } catch (error) {
      this.#reportError(error);
    }`,
        },
      ],
    },
    {
      title: "`splice` trusts `indexOf`",
      problem:
        "An unknown listener gives -1, which `splice` reads as the last place, so whoever subscribed last is removed.",
      caughtBy: "removes nobody when asked to remove a listener it never had",
      edits: [{ file: "order-desk.ts", find: "if (index !== -1) ", replace: "" }],
    },
  ],
  debrief: [
    {
      question:
        "A customer asks why they got no SMS. Where would you have looked before the refactoring, and where now?",
      answer:
        "Before, in `complete`, which held every step. Now also at every call of `subscribe` and `unsubscribe`. That search is the price of a desk that knows nobody, so keep the wiring in few places.",
    },
    {
      question: "Should taking the payment be a listener too?",
      answer:
        "No. The desk reports a listener's error and carries on, so a declined card would still leave a completed order. What must succeed is a step of `complete`; listeners are for what may follow.",
    },
  ],
} satisfies PatternLesson;

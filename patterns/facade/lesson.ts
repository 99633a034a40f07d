import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Facade",
  category: "structural",
  order: 5,
  smells: [
    "several callers repeat the same calls to the same services in the same order",
    "using a subsystem means knowing what to undo when a step fails",
  ],
  wishes: ["give callers one simple call in place of several services"],
  related: ["adapter", "decorator", "proxy", "mediator", "service-object"],
  roles: [
    { role: "Facade", playedBy: ["Orders"], note: "knows the sequence, and what to undo" },
    {
      role: "Subsystem classes",
      playedBy: ["Stock", "Payments", "Mail"],
      note: "each does one job, and does not know the facade",
    },
  ],
  hints: [
    "Put the three functions side by side. Apart from spelling, what differs between them?",
    "Only the input and the answer differ. Move everything from `lookUp` to `send` into `Orders.place`, and have it return what the answers need. Then switch the callers over one at a time.",
    "`place` checks the quantity, looks up, charges, then calls `take` in a `try` whose `catch` refunds and rethrows. Give the refund and the e-mail a `try` each. `createShop` becomes `createChannels(new Orders(services))`.",
  ],
  traps: [
    {
      title: "The charge stays when stock runs out",
      problem:
        "The look-up said there was enough, so the refund looks like dead code. Then two customers want the last bag, and one of them pays for nothing.",
      caughtBy: "refunds the charge when the stock runs out after the look-up",
      edits: [
        { file: "orders.ts", find: "      await this.#refund(chargeId, error);\n", replace: "" },
      ],
    },
    {
      title: "A mail failure undoes a paid order",
      problem:
        "Every failure after the charge gets the same treatment. When the mail server is down, the customer is refunded while the coffee is being packed.",
      caughtBy: "keeps a paid order when the e-mail fails, and reports the failure",
      edits: [
        {
          file: "orders.ts",
          find: "      void this.#report(error);\n",
          replace: "      await this.#refund(chargeId, error);\n      throw error;\n",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "The stock report needs `stock.lookUp` and nothing else. Should `Orders` forward it?",
      answer:
        "No, let the report call `stock`. `Orders` is worth having because of the sequence it knows. Add a forwarding method for every need, and it becomes all three services under one name, which every team must edit.",
    },
    {
      question: "The process dies between `charge` and `take`. What does the facade do about that?",
      answer:
        "Nothing: one call looks like a transaction but is not one. You need a pending order on disk before the charge, and a job that finishes or refunds those left over. The gain is that there is now one place to write that.",
    },
  ],
} satisfies PatternLesson;

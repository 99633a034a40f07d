import type { KataLesson } from "@pattern-katas/lesson";

export default {
  title: "Ledger Service",
  order: 3,
  aliases: ["ledger"],
  smells: [
    "an HTTP handler that validates, decides, writes and notifies",
    "business rules that a job or a second API cannot reach",
  ],
  wishes: [
    "run one operation from REST, GraphQL and a background job",
    "build one service from others, in a single transaction",
  ],
  related: ["service-object", "form-object", "result", "resource-model", "approval-flow"],
  debrief: [
    {
      question: "At which step would you have stopped, had this been code at work?",
      answer:
        "With one route and no transfer, at step 6: a form, a function and a transaction. Step 15 is also good enough to release. Its transactions are synchronous, so they cannot overlap. The library costs a dependency and a queue for the connection, and is worth that once several people are writing services that call each other.",
    },
    {
      question: "Why does the form not check that the account exists and has the money?",
      answer:
        "Those answers can change. A job is checked now and run later, and even a request can be overtaken while it waits its turn. A form judges the input alone, so it can run at any time. Whatever depends on the data is checked in the transaction that changes it.",
    },
    {
      question: "Should a transfer be a service, or a resource with a table of its own?",
      answer:
        "Programmers disagree. A service names the action and adds no table, but nothing here records that two entries belong together. A `Transfer` model would give them an id to list, reverse and retry by, and keep its rules beside its data. Its `create` would still need this transaction and these held notices. Choose the noun once users want to look at past transfers.",
    },
    {
      question: "The process dies just after a commit. What is lost?",
      answer:
        "The notices, which waited in memory, and the response. No money is lost, but a client that tries again transfers twice. The remedies are both rows in the same transaction: an outbox row for each notice, and a key from the client that makes a repeat return the first answer.",
    },
  ],
} satisfies KataLesson;

import type { PatternLesson } from "@pattern-katas/lesson";

const MATCH = `    const outcome = this.outcome;
    return outcome.ok ? on.success(outcome.value) : on.failure(outcome.error);`;
const BOTH = "    const { value, error } = this.outcome as unknown as { value: T; error: E };\n";

export default {
  title: "Result",
  category: "application",
  order: 2,
  aliases: ["either"],
  smells: [
    "a function fails with null in one place and throws in another",
    "a caller reads an error's message to learn what went wrong",
  ],
  wishes: ["see in a signature how a call can fail", "chain steps and stop at the first failure"],
  related: ["service-object", "form-object", "chain-of-responsibility", "ledger-service"],
  hints: [
    "`spend` can end in three ways: a number, `null` and `throw`. What would one return value have to hold to replace them all?",
    "Write the container before you touch `spend`: an object that records whether it is a success, apart from what it carries. Give it `match`, then `andThen`. Then replace each `null` and `throw` with `failure(...)`.",
    "Keep `{ ok: true, value } | { ok: false, error }` in a class, and branch only on `ok`. `andThen(step)` is `this.match({ success: step, failure })`. Put a `try` around each store call, and pass what it catches as `{ cause }` to an `Error` subclass. `postPayment` looks up the status by `error.kind`.",
  ],
  traps: [
    {
      title: "No error means success",
      problem:
        "`match` asks whether there is an error. A step that returns `failure(messages[code])` for a code with no message counts as a success, and the sale continues.",
      caughtBy: "keeps a failure a failure when it carries no error",
      edits: [
        {
          file: "result.ts",
          find: MATCH,
          replace: `${BOTH}    return error ? on.failure(error) : on.success(value);`,
        },
      ],
    },
    {
      title: "No value means failure",
      problem:
        "`match` asks whether there is a value. The customer who spends a card down to exactly 0 is told that the payment failed.",
      caughtBy: "keeps a success a success when its value is 0, empty or missing",
      edits: [
        {
          file: "result.ts",
          find: MATCH,
          replace: `${BOTH}    return value ? on.success(value) : on.failure(error);`,
        },
      ],
    },
    {
      title: "A result is dropped, and the later steps run",
      problem:
        "`checkAmount(cents)` stands on a line of its own, as it could when it threw. Nobody reads its failure, and spending -100 cents adds money to the card.",
      caughtBy: "leaves the card alone when the amount is not a positive whole number",
      edits: [
        {
          file: "spend.ts",
          find: "  return checkAmount(cents)\n    .andThen(() => findBalance(cards, code))",
          replace: "  checkAmount(cents);\n  return findBalance(cards, code)",
        },
      ],
    },
  ],
  debrief: [
    {
      question: "Why does `LowBalance` not carry its own `status = 422`?",
      answer:
        "The till calls `spend` too, and does not use HTTP. A status matters to only one caller, so the table belongs with that caller. The type checker still checks that it covers every kind.",
    },
    {
      question:
        "A sale chains `spend` on two cards, and the second has too little. What has happened to the first?",
      answer:
        "It has been charged. `andThen` skips what follows a failure and undoes nothing before it. Check both cards first, or use a transaction. A transaction helper that rolls back on a throw will commit a returned failure unless you tell it not to.",
    },
  ],
} satisfies PatternLesson;

import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Let a failure roll back",
  reason:
    "To a transaction, a returned failure looks like success. It has to pass through the transaction as an exception.",
  hints: [
    "How will `attempt` tell an exception from `orThrow` from one that came from the database?",
    "Write a subclass of `Error` that holds the failure. `orThrow` throws it, and `attempt` catches that class and no other.",
    "`try { return succeed(work()); } catch (error) { if (error instanceof Refusal) return { ok: false, error: error.failure }; throw error; }`",
  ],
  traps: [
    {
      title: "Every exception becomes a failure",
      problem: "A full disk is shown to the user as their own mistake, and nobody is alerted.",
      caughtBy: "attempt lets any other exception through",
      edits: [
        {
          file: "attempt.ts",
          find: "throw error;",
          replace: 'return { ok: false, error: { type: "invalid", message: String(error) } };',
        },
      ],
    },
  ],
} satisfies KataStep;

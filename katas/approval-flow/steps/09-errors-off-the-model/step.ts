import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Take the errors off the model",
  reason: "The proposal decides what is possible. Explaining that to a person is the review's job.",
  hints: [
    "The review can ask `nextStatus` the same question that the proposal asks.",
    "Write the two messages as two more checks like the policy's, and run all four together. In the proposal, each refusal becomes a bare `return false`.",
    'One check objects when `nextStatus(status, action)` is undefined, and the other when `action === "approve" && approvers.includes(user)`. `perform` ends with `return this.#errors.length === 0 && this.#proposal.perform(action, user);`.',
  ],
  traps: [
    {
      title: "The guard is deleted with its message",
      problem:
        "Screens behave as before, but code that holds the bare proposal is told that a second approval by the same user succeeded.",
      caughtBy: "one user cannot approve twice",
      edits: [
        { file: "proposal.ts", find: "if (this.#approvers.has(user)) return false;", replace: "" },
      ],
    },
  ],
} satisfies KataStep;

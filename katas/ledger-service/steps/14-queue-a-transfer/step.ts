import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Queue a transfer",
  reason: "Because the form is separate from the service, input can be checked now and used later.",
  hints: [
    "You need the transfer's form, but not its service.",
    "Write two small functions that return a `Result`, one that calls `insertJob` and one that calls `findJob`, and give each a route.",
    '`succeed({ jobId: insertJob(db, userId, JSON.stringify(form.value)) })`. The other route reads `Number(c.req.param("id"))`.',
  ],
} satisfies KataStep;

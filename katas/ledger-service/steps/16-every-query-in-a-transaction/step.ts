import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Send every query through a transaction",
  reason: "With one way in to the connection, there is one place to make requests take turns.",
  hints: [
    "Follow each route to the database, and do not forget the middleware in front of them.",
    "There are eight: the token, the accounts in REST and in GraphQL, two in signing in, two in the queue, and the list of queued jobs.",
    "Write `async function query(db, run, ...values)`, which returns `transaction(db, () => run(db, ...values))`. Then `findJob(db, userId, jobId)` becomes `await query(db, findJob, userId, jobId)`, and so on.",
  ],
} satisfies KataStep;

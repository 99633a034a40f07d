import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Offer the transfer through REST",
  reason: "A handler only translates: a request into a call, and a result into a response.",
  hints: [
    "Look at what is left of `POST /entries`.",
    "Add the same route with another path and service, below `requireToken`.",
    '`app.post("/transfers", async (c) => respond(c, transfer(deps, c.var.userId, await readJson(c)), 201));`',
  ],
} satisfies KataStep;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the noun its routes",
  reason: "Each verb was a method on one resource, so the old and new routes share their handlers.",
  passes: ["publishes at once when the publication has no time"],
  hints: [
    "The new routes need no new behaviour.",
    "Give the two handlers names, and register each of them twice.",
    '`app.post("/articles/:id/publication", create);` and `app.delete("/articles/:id/publication", destroy);`, beside the old paths.',
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Schedule a publication",
  reason: "Scheduling needs no new verb: it is a publication with a later date.",
  finished: ["src/index.ts", "src/publication.ts", "src/reader-routes.ts"],
  passes: ["lets a script schedule without HTTP, and the routes see it"],
  hints: [
    "Which one place decides whether an article is published?",
    "Compare `publishedAt` with the clock inside the getter, so that nothing has to run at nine.",
    '`return publishedAt > this.#now() ? "scheduled" : "published";`. In `create`, refuse unless `publishedAt >= now`, and check `this.status !== "draft"`.',
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Take HTTP out of the model",
  reason: "A script gets errors about publications, and the routes choose the statuses.",
  hints: [
    "What would a script do with a 409?",
    "Write two subclasses of `Error`. Catch them in one place beside the routes, and let any other error through.",
    "`orRefuse(() => publication.create(fields))` runs the change in a `try`, and throws an `HTTPException` with 422 for an `InvalidPublication`, or 409 for a `PublicationConflict`.",
  ],
} satisfies Move;

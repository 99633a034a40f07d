import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a route choose its handlers",
  reason: "The list becomes a parameter, and `route` stays as the safe default.",
  refactoring: "Extract Function",
  passes: [
    "runs none of the usual checks on a route with its own chain",
    "stops at the first handler that answers, even one that the caller wrote",
    "charges the address before sign-in and the user after it",
    "lets a caller's handler use one of ours, to skip it for some requests",
    "lets a route set its own body limit",
    "keeps two routes apart when they share a handler",
    "hands a later handler's reply back through the earlier ones",
    "answers 404 when every handler passes the request on",
    "keeps each request's place when two are in one chain at once",
  ],
  finished: ["src/api.ts", "src/index.ts", "src/request.ts"],
  hints: [
    "`route` already does this, for one fixed list.",
    "Move the check for a taken path, and the storing, into `chain`.",
    "`route` becomes `this.chain(path, [...this.#usualChecks, { handle: (request) => action(request) }]);`",
  ],
} satisfies Move;

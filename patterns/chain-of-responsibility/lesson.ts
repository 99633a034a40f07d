import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Chain of Responsibility",
  category: "behavioural",
  order: 5,
  aliases: ["chain", "middleware"],
  smells: [
    "the real work sits at the bottom of a nest of checks",
    "routes carry flags such as skipAuth to get past a check",
  ],
  wishes: [
    "give each route its own checks in its own order",
    "let any step answer and stop the rest",
  ],
  related: ["decorator", "pipeline", "result"],
  roles: [
    {
      role: "Handler",
      playedBy: ["Handler", "Link"],
      note: "the interface, and the link to the successor",
    },
    {
      role: "ConcreteHandler",
      playedBy: ["SignIn", "RateLimit", "BodyLimit"],
      note: "each answers or calls `next`",
    },
    { role: "Client", playedBy: ["Api"], note: "sends a request to the first link" },
  ],
  hints: [
    "Each `if` in `serve` either answers or goes one level deeper. What would it need to be given, to do that without knowing what is deeper?",
    "Make each check a class with `handle(request, next)`, and the action a handler that never calls `next`. A route is then a list, and `route` is `chain` with the usual three in front.",
    "Build from the end with `reduceRight`, starting from something that answers 404. Each link calls `handler.handle(request, next)`, where `next` is a closure made for this request: it throws if it has run before, and otherwise sends its argument to the following link.",
  ],
  traps: [
    {
      title: "No handler answers the request",
      problem:
        "Nothing follows the last handler, and a `!` hides that from the type checker. When every handler passes, the caller gets `undefined` in place of a reply.",
      caughtBy: "answers 404 when every handler passes the request on",
      edits: [
        {
          file: "chain.ts",
          find: "successor), notFound)",
          replace: "successor), { send: async () => undefined! } as Chain)",
        },
      ],
    },
    {
      title: "`next` runs twice",
      problem:
        "A handler awaits `next` to log the status, then ends with `return next(request)` out of habit. With no guard, the note is saved twice and the client sees one success.",
      caughtBy: "rejects a second call to next, and runs the rest of the chain only once",
      edits: [{ file: "chain.ts", find: "      passedOn = true;\n", replace: "" }],
    },
    {
      title: "The guard outlives the request",
      problem:
        "`passedOn` becomes a field of the link, which every request shares. The route works once, and then reports that its handlers called `next` twice.",
      caughtBy: "serves a second request as it did the first",
      edits: [
        { file: "chain.ts", find: "    let passedOn = false;\n", replace: "" },
        {
          file: "chain.ts",
          find: "  readonly #successor: Chain;\n",
          replace: "  readonly #successor: Chain;\n  #passedOn = false;\n",
        },
        { file: "chain.ts", find: "if (passedOn)", replace: "if (this.#passedOn)" },
        { file: "chain.ts", find: " passedOn = true;", replace: " this.#passedOn = true;" },
      ],
    },
    {
      title: "The link forwards the original request",
      problem:
        "It ignores what the handler gave to `next`, so the user that `SignIn` found is lost, and a whole office shares the quota of one address.",
      caughtBy: "charges the address before sign-in and the user after it",
      edits: [{ file: "chain.ts", find: ".send(forwarded)", replace: ".send(request)" }],
    },
  ],
  debrief: [
    {
      question:
        "Someone registers `/admin` with `chain` and forgets `SignIn`. What stops them, and what did before?",
      answer:
        "Nothing does: the route is open, and `user` is optional, so it compiles. Before, nobody could bypass the check. That is why `route` stays as the safe default. Add a test that calls every path without a token and expects 401, with a short list of public exceptions.",
    },
    {
      question: "Should `RateLimit` come before `SignIn` or after it?",
      answer:
        "Before, it counts by address and protects the session store from a flood of bad tokens, but colleagues behind one address share a quota. After, it is fair to each user and never counts a failed sign-in. A list can hold both: a generous limit in front and a strict one behind.",
    },
  ],
} satisfies PatternLesson;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say where they came from",
  reason: "The last trace of the website becomes an input, and the job can use the service.",
  refactoring: "Parameterize Function",
  hints: [
    "Which words in the service are true for only one of its callers?",
    "Pass `source` along as an argument. In a field, a second call would overwrite it while the first waits.",
    "`announce(user, source, deps)` sends `` `${user.name} signed up from ${source}.` ``.",
  ],
} satisfies Move;

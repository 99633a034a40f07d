import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Hide the user",
  reason: "Spreading a presenter cannot expose the password hash.",
  refactoring: "Encapsulate Variable",
  passes: ["does not give away the password hash when the presenter itself is spread"],
  hints: [
    "`protected` has no effect at run time. What does a spread copy?",
    "A spread copies neither a `#` field nor a getter of the class.",
    "Keep the user in `readonly #user`, and add `protected get user() { return this.#user; }`.",
  ],
} satisfies Move;

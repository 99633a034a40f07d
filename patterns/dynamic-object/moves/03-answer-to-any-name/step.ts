import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make each method from its name",
  reason: "A `Proxy` is told which name was asked for, so six methods become one rule.",
  passes: [
    "finds and plucks by a field that the directory's author never saw",
    "answers for a field before any row has it, and sees the row that brings it",
  ],
  hints: [
    "The `get` handler of a `Proxy` receives the name as a string or a symbol.",
    "Write `methodFor(name)`, which cuts the field out of the name and returns a function, or `undefined`. Use it for string names that the target lacks.",
    "Match `/^(findBy|pluck)([A-Z].*)/`, and make the field's first letter small. Then `get: (target, name) => name in target ? Reflect.get(target, name) : fallback(name)`.",
  ],
} satisfies Move;

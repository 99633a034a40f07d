import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make each finder from its name",
  reason: "A `Proxy` is told which name was asked for, so three finders become one rule.",
  hints: [
    "The `get` handler of a `Proxy` receives the name as a string or a symbol.",
    "Write `methodFor(name)`, which cuts the field out of the name and returns a function, or `undefined`. Use it for string names that the target lacks.",
    "Match `/^findBy([A-Z].*)/`, and make the field's first letter small. Then `get: (target, name) => name in target ? Reflect.get(target, name) : fallback(name)`.",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Return parts, and render last",
  reason:
    "A list now receives its links as objects, so a format can do more with them than paste their text.",
  refactoring: "Replace Primitive with Object",
  hints: [
    "Which line of `digestEmail` is the first that really needs a string?",
    "Wrap each returned string in an object with `render`. The type checker then shows the places that must call it.",
    "`return { render: () => ... };` in each branch, `item.render()` inside `list`, and `parts.map((part) => part.render())` before the `join`.",
  ],
} satisfies Move;

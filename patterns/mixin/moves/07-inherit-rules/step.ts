import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Inherit the rules of a parent",
  reason: "Rules go down to a subclass, and never up.",
  passes: ["adds a subclass's rules to its parent's, and leaves the parent alone"],
  finished: ["src/validated.ts"],
  hints: [
    "`class Review extends Post` makes `Post` the prototype of `Review`.",
    "In `errors`, walk from the class up through its ancestors, and put their rules first.",
    "`rulesOf(owner)` is `[...rulesOf(Reflect.getPrototypeOf(owner)), ...(declared.get(owner) ?? [])]`, and is empty for `null`.",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name what publishing makes",
  reason: "The verb becomes `create` on a thing: a publication.",
  refactoring: "Move Function",
  hints: [
    "Two of the three arguments of `call` say which publication is meant.",
    "Those two go to the constructor. Keep the clock as a function, and call it inside `create`.",
    "The route has `new Publication(article, now).create({ by });`.",
  ],
} satisfies Move;

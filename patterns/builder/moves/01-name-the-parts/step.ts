import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a query is made of",
  reason: "A half-made query needs a shape as data, since finished SQL cannot be added to.",
  hints: [
    "Read the parameters of `selectQuery`. Which two are really the same thing?",
    "`anyOf` is one group, and each condition of `allOf` is a group of one. So `filters` is a list of lists.",
    "`export interface Parts { readonly columns?: readonly string[]; readonly filters?: readonly (readonly Condition[])[]; readonly sorts?: readonly (readonly [string, Direction])[]; readonly limit?: number; readonly offset?: number; }`",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Work the status out",
  reason: "There is one answer to “is it published?”, and no stored copy that could disagree.",
  refactoring: "Replace Derived Variable with Query",
  finished: ["src/article.ts"],
  hints: [
    "Can `status` ever say something that `publishedAt` does not?",
    "Write a getter, delete the field, and follow the type errors. Add the status where an article becomes JSON.",
    "`view(article)` returns `{ ...article, status: new Publication(article, now).status }`, and every route that reads an article uses it.",
  ],
} satisfies Move;

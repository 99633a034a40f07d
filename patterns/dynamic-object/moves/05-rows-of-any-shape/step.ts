import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Take rows of any shape",
  reason: "The same directory now serves meeting rooms, and fields that only some rows have.",
  passes: ["never finds a row that lacks the field, and plucks undefined for it"],
  hints: [
    "What does `findByBadge(undefined)` find, when the first row has no badge?",
    "Replace `Person` with a type parameter. In the finder, deal with a missing field before you compare.",
    "`openDirectory<Row extends object>(initial: readonly Row[]): Directory<Row>`, and the finder starts with `if (value === undefined) return undefined;`.",
  ],
} satisfies Move;

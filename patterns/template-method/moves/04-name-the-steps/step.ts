import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the importers a parent",
  reason: "The type checker now tells the author of a new importer which steps to write.",
  refactoring: "Extract Superclass",
  hints: [
    "Which steps must every importer write, and which has a sensible default?",
    "Write `abstract class Importer<Source>`, and move the JSON importer's `tidy` into it.",
    "`protected abstract open(): Promise<Source>;`, and likewise `parse(source)` and `close(source)`. Each importer extends `Importer<TextFile>` and calls `super()`.",
  ],
} satisfies Move;

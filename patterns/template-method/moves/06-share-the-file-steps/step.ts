import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Share the steps for a file",
  reason: "Each importer now says only what is different about its supplier.",
  refactoring: "Extract Superclass",
  finished: ["src/file-importers.ts", "src/index.ts"],
  hints: [
    "Which members are the same in both importers, but would be wrong for a queue?",
    "Write an abstract class that extends `Importer<TextFile>`, and leaves `parse` to its subclasses.",
    "`FileImporter` has `#openFile`, `open` and `close`. `JsonImporter extends FileImporter` is left with only `parse`.",
  ],
} satisfies Move;

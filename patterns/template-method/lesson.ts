import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Template Method",
  category: "behavioural",
  order: 10,
  aliases: ["skeleton"],
  smells: [
    "two classes run the same steps in the same order and differ in one or two",
    "a fix to clean-up has to be made in every copy of a routine",
  ],
  wishes: [
    "fix the order of a routine and let others fill in steps",
    "make clean-up impossible to forget",
  ],
  related: ["strategy", "factory-method"],
  roles: [
    { role: "AbstractClass", playedBy: ["Importer"], note: "`run` is the template method" },
    {
      role: "ConcreteClass",
      playedBy: ["TsvImporter", "JsonImporter"],
      note: "supplies the steps",
    },
  ],
  hints: [
    "Put the two `run` methods side by side. Which lines differ, and which of the rest would differ for a source that is not a file?",
    "Move each of those lines into a method, `open`, `parse`, `tidy` or `close`, until the two `run` methods are identical. Then keep one, in an abstract `Importer`.",
    "`run` awaits `this.open()` outside the `try`. Inside: parse, tidy each row, validate, await the save, await `afterSave`. `finally` awaits `this.close(source)`. By default `tidy` returns its row and `afterSave` does nothing.",
  ],
  traps: [
    {
      title: "The source stays open after a failure",
      problem:
        "`close` becomes the last step of the list, not a `finally`. Every bad file now leaks a handle, in every importer at once.",
      caughtBy: "closes the source when parsing fails",
      edits: [
        {
          file: "importer.ts",
          find: "    } finally {\n      await closeAfter(failures, () => this.close(source));\n",
          replace: "    } finally {\n",
        },
        {
          file: "importer.ts",
          find: "      return levels.length;",
          replace: "      await this.close(source);\n      return levels.length;",
        },
      ],
    },
    {
      title: "`afterSave` runs before the save is over",
      problem:
        "`Promise.all` runs the two together to save time. The queue drops a batch that the warehouse then fails to store.",
      caughtBy: "does not run afterSave when the save fails",
      edits: [
        {
          file: "importer.ts",
          find: "await this.#warehouse.save(levels);\n      await this.afterSave(source);",
          replace: "await Promise.all([this.#warehouse.save(levels), this.afterSave(source)]);",
        },
      ],
    },
    {
      title: "`tidy` runs after validation",
      problem:
        "The rows that it was written to correct are refused before it sees them, and whatever it returns is saved unchecked.",
      caughtBy: "tidies a row before validating it",
      edits: [
        {
          file: "importer.ts",
          find: "rows.map((row) => this.tidy(row)).map(validate)",
          replace: "rows.map(validate).map((row) => this.tidy(row) as typeof row)",
        },
      ],
    },
    {
      title: "The hook is not awaited",
      problem:
        "The default `afterSave` is empty, so both file importers pass. The first real one is still acknowledging when its connection closes.",
      caughtBy: "finishes the save, then afterSave, then close",
      edits: [
        { file: "importer.ts", find: "await this.afterSave(", replace: "void this.afterSave(" },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Why is `close` abstract, `tidy` a hook with a default, and `validate` not a method at all?",
      answer:
        "An empty default for `close` would let an author forget it and leak, so the type checker requires one. Doing nothing is the right `tidy` for most suppliers. `validate` protects the warehouse from the subclasses, so they get no way to replace it.",
    },
    {
      question: "`run` rejects. Does that mean that nothing was saved?",
      answer:
        "Not if it was `afterSave` or `close` that failed. The queue may then send the batch again, which is harmless only because a row sets a level and does not add to one.",
    },
  ],
} satisfies PatternLesson;

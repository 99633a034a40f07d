import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the exporter hold a format",
  reason:
    "The choice is made once, in `createExporter`, and the exporter no longer knows which formats exist.",
  refactoring: "Replace Conditional with Polymorphism",
  finished: ["src/index.ts"],
  hints: [
    "The exporter keeps a name only so that it can find a format later.",
    "Change the constructor's parameter, and the field, from a name to a `Format`.",
    '`createExporter` returns `new ReportExporter(format === "json" ? jsonFormat : xmlFormat)`, and `export` uses `this.#format.extension` and `this.#format.render(report, totalCents)`.',
  ],
} satisfies Move;

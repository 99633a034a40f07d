import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Strategy",
  category: "behavioural",
  order: 1,
  aliases: ["policy"],
  smells: [
    "a branch on a type name picks one of several algorithms",
    "every new variant edits the same function",
  ],
  wishes: ["let callers supply their own algorithm", "swap an algorithm at run time"],
  related: ["state", "template-method", "prime-strategy"],
  roles: [
    { role: "Strategy", playedBy: ["Format"], note: "one way to write a report" },
    {
      role: "ConcreteStrategy",
      playedBy: ["JsonFormat", "XmlFormat"],
      note: "the built-in formats; other teams add theirs",
    },
    {
      role: "Context",
      playedBy: ["ReportExporter"],
      note: "adds up the total and calls its format",
    },
  ],
  hints: [
    "Which lines of `export` would a CSV export share with the other two, and which would it replace?",
    "Give the JSON and XML branches the shape that callers will bring, `{ extension, render }`, and let the exporter hold one such object in place of a name.",
    "Declare `interface Format`, and keep a `#format: Format` field that `setFormat` overwrites. `export` adds up the total and calls `this.#format.render(report, totalCents)`. Export the two formats; only `createExporter` still looks at the names.",
  ],
  traps: [
    {
      title: "The escaping stays behind",
      problem:
        "The XML branch moves into its own class without its helper, and a line called R&D makes a file that no parser accepts.",
      caughtBy: "escapes <, > and & in an XML label",
      edits: [{ file: "formats.ts", find: "${escapeXml(label)}", replace: "${label}" }],
    },
    {
      title: "The exporter keeps its first format",
      problem:
        "It remembers the renderer it used first, so after a switch the file has the new extension and the old content.",
      caughtBy: "uses the latest format after a switch between two exports",
      edits: [
        {
          file: "report-exporter.ts",
          find: "  #format: Format;\n",
          replace: "  #format: Format;\n  #renderer?: Format;\n",
        },
        {
          file: "report-exporter.ts",
          find: "this.#format.render(",
          replace: "(this.#renderer ??= this.#format).render(",
        },
      ],
    },
    {
      title: "The method is separated from its object",
      problem:
        "Destructuring `render` drops its `this`. The built-in formats never notice, and the first caller's format with a field of its own throws.",
      caughtBy: "lets a format keep settings of its own",
      edits: [
        {
          file: "report-exporter.ts",
          find: "    return {\n",
          replace: "    const { render } = this.#format;\n    return {\n",
        },
        { file: "report-exporter.ts", find: "this.#format.render(", replace: "render(" },
      ],
    },
  ],
  debrief: [
    {
      question: "`createExporter` still branches on a name. Why is that branch harmless?",
      answer:
        "It only chooses a format, once, when the exporter is created. A new format need not pass through it, and nothing after it asks which format it has.",
    },
    {
      question:
        "The exporter works out the total and passes it to `render`. What changes if each format adds up the lines itself?",
      answer:
        "`Format` gets simpler, but the rule for totals then lives in every format, some of them in other teams' code. If refunds stop counting and one team misses the news, the exports disagree.",
    },
  ],
} satisfies PatternLesson;

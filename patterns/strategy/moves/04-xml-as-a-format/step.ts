import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make XML a format",
  reason: "The two branches now differ only in which object they call.",
  refactoring: "Move Function",
  finished: ["src/formats.ts"],
  hints: [
    "The function from the first move already has the signature of `render`.",
    "Give it the same treatment as JSON. `escapeXml` goes with it, since nothing else needs that.",
    '`export const xmlFormat: Format = { extension: "xml", render: toXml };`, and the last line of `export` calls `xmlFormat.render`.',
  ],
} satisfies Move;

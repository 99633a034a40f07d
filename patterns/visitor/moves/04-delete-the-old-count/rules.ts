import type { Call, Rule } from "@pattern-katas/lesson";

const isGone: Call = {
  label: "the nodes' methods",
  run: ({ section, paragraph, codeBlock }) =>
    [section("a", []), paragraph("b"), codeBlock("c")].every((node) => !("wordCount" in node)),
};

export default [
  {
    name: "No node counts its own words.",
    why: "Two ways to count could give two different bills.",
    evidence: [{ holds: isGone, otherwise: "A node still has a `wordCount` method." }],
  },
] satisfies Rule[];

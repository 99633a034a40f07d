import type { Call, Rule } from "@pattern-katas/lesson";

const on = (job: string): Call => ({
  label: `\`${job}\``,
  run: (code, { watch }) => code[job](watch(code.section("Setup", [code.paragraph("Run")]))),
});
const accept: Call = {
  label: "the section's `accept`",
  run: (code, { watch }) => watch(code.section("Setup", [])).accept({ visitSection() {} }),
};
const childAccept: Call = {
  label: "the `accept` of a paragraph inside the section",
  run: (code, { watch }) => watch(code.paragraph("Run")).accept({ visitParagraph() {} }),
};

/** Nodes with only what the brief gives a visitor. */
const bare = (method: string, fields: object) => ({
  accept: (visitor) => visitor[method]({ ...fields, ...bare(method, fields) }),
});
const onBareNodes: Call = {
  label: "both jobs, on nodes with no other method",
  run(code) {
    const children = [bare("visitParagraph", { text: "b" }), bare("visitCodeBlock", { code: "c" })];
    const page = bare("visitSection", { title: "a", children });
    try {
      return code.toHtml(page).includes("<p>b</p><pre>") && code.wordCount(page) === 2;
    } catch {
      return false;
    }
  },
};
const oldMethodsAreGone: Call = {
  label: "the nodes' methods",
  run: ({ section, paragraph, codeBlock }) =>
    [section("a", []), paragraph("b"), codeBlock("c")].every(
      (node) => !("toHtml" in node || "wordCount" in node),
    ),
};

export default [
  {
    name: "`toHtml` and `wordCount` are visitors too: they reach every node through `accept`.",
    why: "Our own two jobs should prove that `accept` is enough for the other teams' jobs.",
    evidence: [
      { call: on("toHtml"), runs: accept },
      { call: on("toHtml"), runs: childAccept },
      { call: on("wordCount"), runs: accept },
      { call: on("wordCount"), runs: childAccept },
    ],
  },
  {
    name: "The nodes have no code for HTML or for counting words.",
    why: "A job that is spread over the nodes cannot be read, or changed, in one place.",
    evidence: [
      { holds: oldMethodsAreGone, otherwise: "A node still has a `toHtml` or `wordCount` method." },
      {
        holds: onBareNodes,
        otherwise: "`toHtml` or `wordCount` needs more from a node than `accept` and its content.",
      },
      { written: /<pre><code>/, what: "the HTML for a code block", atMost: 1 },
    ],
  },
  {
    name: "A visitor has a type, and not `any`.",
    why: "That type is how the type checker tells a team that they have missed a kind of node.",
    evidence: [{ typed: accept }],
  },
] satisfies Rule[];

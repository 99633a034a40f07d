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

export default [
  {
    name: "`wordCount` goes through `accept`.",
    why: "Until then, the job is spread over three classes.",
    evidence: [
      { call: on("wordCount"), runs: accept },
      { call: on("wordCount"), runs: childAccept },
    ],
  },
] satisfies Rule[];

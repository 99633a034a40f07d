import type { Call, Rule } from "@pattern-katas/lesson";

const user = { staff: false, beta: true, paid: true, eu: false };

const isEnabled = (flag: string): Call => ({
  label: `\`isEnabled("${flag}")\``,
  run: (code) => code.isEnabled(flag, user),
});
const matches: Call = {
  label: "a rule's `matches`",
  run: (code, { watch }) => watch(code.parseRule("paid")).matches(user),
};
const parse: Call = { label: "`parseRule`", run: (code) => code.parseRule("paid") };
const useTree: Call = {
  label: "`matches` and `operands`",
  run(code, { watch }) {
    const rule = watch(code.parseRule("staff or (beta and not eu)"));
    for (const part of [rule, ...rule.operands]) part.matches(user);
  },
};
const OWN_CONDITION = /\buser\.(staff|beta|paid|eu)\b|matches\(\w+\)\)*(&&|\|\|)[^;]*matches\(/;
const READS_TEXT = /(==|!=|case )"[()]"|\.(split|matchAll)\(|\.match\(\//;
// A method of the learner's own may be called `eval`.
const RUNS_TEXT = /new Function\b|(?<![\w.#])eval\((?![\w,]*\){)/;

export default [
  {
    name: "`isEnabled` answers each of its three flags with a rule's `matches`.",
    why: "That flag is still TypeScript, so Product cannot change it without a release.",
    evidence: [
      { call: isEnabled("new-editor"), runs: matches },
      { call: isEnabled("ai-summary"), runs: matches },
      { call: isEnabled("upgrade-banner"), runs: matches },
      {
        written: OWN_CONDITION,
        what: "part of a condition outside the rule",
        in: { ...isEnabled("new-editor"), label: "`isEnabled`" },
        atMost: 0,
      },
    ],
  },
  {
    name: "The text is parsed once, into a tree: `matches` and `operands` do not read it again.",
    why: "The grammar is then at work in two places, and the operands may not be what really decides.",
    evidence: [
      { call: useTree, skips: parse },
      { written: READS_TEXT, what: "a step of parsing", under: useTree, atMost: 0 },
    ],
  },
  {
    name: "No text is run as JavaScript.",
    why: "Whoever edits a flag could run code on the server.",
    evidence: [{ written: RUNS_TEXT, what: "`eval` or `new Function`", atMost: 0 }],
  },
] satisfies Rule[];

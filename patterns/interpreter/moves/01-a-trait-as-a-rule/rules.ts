import type { Call, Rule } from "@pattern-katas/lesson";

const user = { staff: false, beta: true, paid: true, eu: false };

const isEnabled: Call = { label: "`isEnabled`", run: (code) => code.isEnabled("new-editor", user) };

export default [
  {
    name: "`isEnabled` reads each trait through a `Rule`.",
    why: "A property in the source cannot be chosen while the program runs.",
    evidence: [
      { exports: "Rule" },
      {
        written: /user\.(staff|beta|paid|eu)\b/,
        what: "a trait that it reads itself",
        in: isEnabled,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];

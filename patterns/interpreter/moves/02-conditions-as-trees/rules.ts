import type { Call, Rule } from "@pattern-katas/lesson";

const user = { staff: false, beta: true, paid: true, eu: false };

const isEnabled: Call = { label: "`isEnabled`", run: (code) => code.isEnabled("new-editor", user) };

export default [
  {
    name: "`isEnabled` combines no answers itself.",
    why: "An operator in the source cannot be changed from the admin page.",
    evidence: [
      {
        written: /matches\(\w+\)\)*(&&|\|\|)/,
        what: "`&&` or `||` between two rules",
        in: isEnabled,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];

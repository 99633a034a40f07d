import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The steps of an order are written once.",
    why: "A new rule would have to be added to every copy.",
    evidence: [
      { written: /Only \$\{/, what: "the check for enough stock", atMost: 1 },
      { written: /stock\.take\(/, what: "the step that takes the stock", atMost: 1 },
      { written: /On its way/, what: "the e-mail", atMost: 1 },
    ],
  },
] satisfies Rule[];

import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The default is a copy of the company rules",
    refusedBy:
      "`companyPolicy` holds the two company rules, and a review with no policy runs them.",
    from: "solution",
    edits: [
      { file: "review.ts", find: "{ companyPolicy, flowRules,", replace: "{ flowRules," },
      { file: "review.ts", find: "= companyPolicy", replace: "= builtIn" },
      {
        file: "review.ts",
        append: `
const builtIn: Rule[] = [
  ({ details }, action, user) => {
    if (action === "submit" && !details.costCentre) return "A proposal needs a cost centre.";
    const isOwn = action === "approve" && user === details.author;
    return isOwn ? "You cannot approve your own proposal." : undefined;
  },
];
`,
      },
    ],
  },
  {
    title: "`companyPolicy` is an empty marker",
    refusedBy:
      "`companyPolicy` holds the two company rules, and a review with no policy runs them.",
    from: "solution",
    edits: [
      {
        file: "rules.ts",
        find: "export const companyPolicy: readonly Rule[] = [",
        replace: "export const companyPolicy: readonly Rule[] = [];\nexport const builtIn = [",
      },
      { file: "review.ts", find: "{ companyPolicy,", replace: "{ builtIn, companyPolicy," },
      {
        file: "review.ts",
        find: "...policy]",
        replace: "...(policy === companyPolicy ? builtIn : policy)]",
      },
    ],
  },
] satisfies Shortcut[];

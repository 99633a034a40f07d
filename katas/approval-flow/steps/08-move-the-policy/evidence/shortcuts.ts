import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The flag becomes a parameter",
    refusedBy:
      "The two checks of company policy are no longer in `Proposal`, under any flag or method.",
    edits: [
      { file: "proposal.ts", find: "  skipPolicy = false;\n", replace: "" },
      {
        file: "proposal.ts",
        find: "user: string): boolean",
        replace: "user: string, checks = false): boolean",
      },
      {
        file: "proposal.ts",
        find: '!this.skipPolicy && action === "submit"',
        replace: 'checks && action === "submit"',
      },
      {
        file: "proposal.ts",
        find: '!this.skipPolicy && action === "approve"',
        replace: 'checks && action === "approve"',
      },
      { file: "approvable.ts", find: "user: string)", replace: "user: string, checks?: boolean)" },
      {
        file: "review.ts",
        find: ".perform(action, user)",
        replace: ".perform(action, user, true)",
      },
    ],
  },
  {
    title: "The old checks stay, switched off",
    refusedBy:
      "The two checks of company policy are no longer in `Proposal`, under any flag or method.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        find: "    const next =",
        replace:
          '    if (this.isStrict && action === "approve" && user === this.details.author) return false;\n    const next =',
      },
      { file: "proposal.ts", find: "  onChange?:", replace: "  isStrict = false;\n  onChange?:" },
    ],
  },
  {
    title: "The old checks stay in a function that nothing calls",
    refusedBy: "Each of the company's two checks is written once.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        append: `
function oldPolicy(this: Proposal, action: Action, user: string) {
  if (action === "submit" && !this.details.costCentre?.trim()) return "A proposal needs a cost centre.";
  if (action === "approve" && user === this.details.author) return "You cannot approve your own proposal.";
  return undefined;
}
`,
      },
    ],
  },
] satisfies Shortcut[];

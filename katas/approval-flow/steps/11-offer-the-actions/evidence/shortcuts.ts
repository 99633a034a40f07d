import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Each action is tried on a copy",
    refusedBy: "`actionsFor` finds out without trying an action, even on a copy.",
    from: "solution",
    edits: [
      {
        file: "review.ts",
        find: "import { companyPolicy",
        replace: 'import { Proposal } from "./proposal.ts";\nimport { companyPolicy',
      },
      {
        file: "review.ts",
        find: "    return ACTIONS.filter((action) => this.#objections(action, user).length === 0);",
        replace: `    return ACTIONS.filter((action) => {
      const copy = new Proposal(this.details);
      if (this.status !== "draft") copy.perform("submit", user);
      for (const approver of this.approvers) copy.perform("approve", approver);
      if (this.status === "rejected") copy.perform("reject", user);
      return new Review(copy, this.#rules).perform(action, user);
    });`,
      },
    ],
  },
  {
    title: "The moves are listed again",
    refusedBy: "`actionsFor` uses the checks that `perform` makes, and has no copy of them.",
    from: "solution",
    edits: [
      { file: "review.ts", find: "{ type Action, ACTIONS }", replace: "{ type Action }" },
      {
        file: "review.ts",
        find: "    return ACTIONS.filter(",
        replace: `    const moves: Action[] = [];
    if (this.status === "draft") moves.push("submit");
    if (this.status === "submitted") moves.push("approve", "reject");
    if (this.status === "rejected") moves.push("revise");
    return moves.filter(`,
      },
    ],
  },
] satisfies Shortcut[];

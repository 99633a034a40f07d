import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`perform` keeps its own condition, and asks the table afterwards",
    refusedBy: "`perform` asks `nextStatus` whether a move is allowed, and where it leads.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        find: "    const next = ",
        replace: `    if (this.#status !== (action === "submit" ? "draft" : "submitted")) {
      return this.#refuse(\`You cannot \${action} this proposal now.\`);
    }
    const next = `,
      },
    ],
  },
  {
    title: "`perform` keeps its three assignments",
    refusedBy: "`perform` asks `nextStatus` whether a move is allowed, and where it leads.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        find: "    this.#status = next;\n",
        replace: `    if (action === "submit") this.#status = "submitted";
    if (action === "approve") this.#status = "approved";
    if (action === "reject") this.#status = "rejected";
`,
      },
    ],
  },
  {
    title: "`nextStatus` is a run of conditions",
    refusedBy: "`nextStatus` looks the moves up in a table.",
    from: "solution",
    edits: [
      {
        file: "transitions.ts",
        find: "  const moves = TRANSITIONS[status];\n  return Object.hasOwn(moves, action) ? moves[action] : undefined;",
        replace: `  if (status === "draft" && action === "submit") return "submitted";
  if (status !== "submitted") return undefined;
  return action === "approve" ? "approved" : action === "reject" ? "rejected" : undefined;`,
      },
    ],
  },
] satisfies Shortcut[];

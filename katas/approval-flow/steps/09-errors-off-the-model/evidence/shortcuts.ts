import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The errors stay under another name",
    refusedBy: "`Proposal` writes and stores no message, under any name.",
    from: "solution",
    edits: [
      { file: "proposal.ts", find: "  onChange?:", replace: '  lastError = "";\n  onChange?:' },
      {
        file: "proposal.ts",
        find: "if (!next) return false;",
        replace: `if (!next) {
      this.lastError = \`You cannot \${action} this proposal now.\`;
      return false;
    }`,
      },
    ],
  },
] satisfies Shortcut[];

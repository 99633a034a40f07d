import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Any exception with a type counts as a failure",
    refusedBy:
      "`attempt` catches only what `orThrow` threw, even if another exception looks like a failure.",
    from: "solution",
    edits: [
      {
        file: "attempt.ts",
        find: "    throw error;",
        replace: `    if (error instanceof Error && "type" in error) {
      return { ok: false, error: { type: "invalid", message: error.message } };
    }
    throw error;`,
      },
    ],
  },
] satisfies Shortcut[];

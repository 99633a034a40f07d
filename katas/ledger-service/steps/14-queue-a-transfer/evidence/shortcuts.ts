import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The body is stored as it came",
    refusedBy: "`POST /transfer-jobs` calls `parseTransfer`, and stores only what that returns.",
    from: "solution",
    edits: [
      {
        file: "transfer-queue.ts",
        find: "JSON.stringify(form.value)",
        replace: "JSON.stringify(input)",
      },
    ],
  },
] satisfies Shortcut[];

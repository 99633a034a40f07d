import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The old transaction stays around the service",
    refusedBy: "`recordEntry` has no transaction or notice of its own.",
    from: "solution",
    edits: [
      { file: "record-entry.ts", append: 'import { transaction } from "./transaction.ts";\n' },
      {
        file: "record-entry.ts",
        find: "  return narrow(await RecordEntry.with(deps).call({ ...form.value, userId }));",
        replace:
          "  const record = () => RecordEntry.with(deps).call({ ...form.value, userId });\n  return narrow(await transaction(deps.db, record));",
      },
    ],
  },
] satisfies Shortcut[];

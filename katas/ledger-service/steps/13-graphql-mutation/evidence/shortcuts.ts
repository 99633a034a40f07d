import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The resolver runs the form too",
    refusedBy: "The resolver calls `transfer`, and checks nothing itself.",
    from: "solution",
    edits: [
      {
        file: "graphql-schema.ts",
        append: 'import { parseTransfer } from "./transfer-form.ts";\n',
      },
      {
        file: "graphql-schema.ts",
        find: "toField(transfer(deps, userId, input)),",
        replace: `{
      const form = parseTransfer(input);
      return toField(form.ok ? transfer(deps, userId, form.value) : form);
    },`,
      },
    ],
  },
] satisfies Shortcut[];

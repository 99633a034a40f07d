import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The form is written, and the handler never uses it",
    refusedBy: "`POST /entries` checks its body by calling `parseEntry`.",
    edits: [
      {
        file: "index.ts",
        append: `import * as z from "zod";
import { parseForm } from "./form.ts";

const entryForm = z.object({
  accountId: z.int().min(1),
  kind: z.enum(["income", "expense"]),
  amount: z.int().min(1).max(1e9),
  category: z.string(),
});
export const parseEntry = (input: unknown) => parseForm(entryForm, input);
`,
      },
    ],
  },
  {
    title: "The handler calls the form, and keeps its own checks",
    refusedBy: "The handler keeps none of its own checks on the fields.",
    from: "solution",
    edits: [
      {
        file: "app.ts",
        find: "    const account = ",
        replace:
          '    if (typeof amount !== "number" || amount < 1) return stop(422, "amount is wrong.");\n    const account = ',
      },
    ],
  },
] satisfies Shortcut[];

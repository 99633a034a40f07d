import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The limits are typed in again",
    refusedBy: "The two forms share their limits for an id and an amount.",
    from: "solution",
    edits: [
      {
        file: "transfer-form.ts",
        find: 'import { id, pence } from "./entry-form.ts";\n',
        replace: "",
      },
      {
        file: "transfer-form.ts",
        find: "export const transferForm",
        replace: `const id = z.int().min(1);
const pence = z.int().min(1).max(1_000_000_000);

export const transferForm`,
      },
    ],
  },
] satisfies Shortcut[];

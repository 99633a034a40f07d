import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract the entry form",
  reason: "What a valid entry looks like has nothing to do with HTTP or with the database.",
  hints: [
    "Four of the handler's checks look only at the body. `src/graphql.ts` has a form that you can imitate.",
    "Write a `z.object` with the four fields, and pass it to `parseForm`. The handler answers 422 if that fails, and otherwise carries on with `form.value`.",
    '`amount` is `z.int(mustBe("…")).min(1).max(1_000_000_000)`, `kind` is a `z.enum`, and `parseEntry` is `(input: unknown) => parseForm(entryForm, input)`.',
  ],
  traps: [
    {
      title: "The form coerces",
      problem: "`z.coerce.number()` suits a query string. In JSON it books `true` as one penny.",
      caughtBy: "parseEntry takes an amount only as a number",
      edits: [
        {
          file: "entry-form.ts",
          find: "pence = z\n  .int(",
          replace: "pence = z.coerce\n  .number()\n  .int(",
        },
      ],
    },
  ],
} satisfies KataStep;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pass the fields in place of the flag",
  reason: "A screen is now a list of fields, and `update` treats them all alike.",
  refactoring: "Remove Flag Argument",
  hints: [
    "The flag now only chooses which functions are called.",
    "Loop over `Object.entries(fields)`, and put each answer in `errors` or in `changes` under its name. A good answer may carry `error: undefined`, so type it as `{ value: T; error?: undefined }`.",
    '`const field = read(input.get(name) ?? ""); if (field.error !== undefined) errors[name] = field.error; else changes[name] = field.value;`',
  ],
} satisfies Move;

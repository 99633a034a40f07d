import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Use the library's transaction",
  reason: "The idea is the one that you wrote. Its rare cases are better kept in one shared place.",
  hints: [
    "The library takes the same two arguments as your function. Does any caller need to change?",
    "Delete your queue and your savepoints, and export the library's function under the old name.",
    'The whole file becomes `export { sqliteTransaction as transaction } from "@pattern-katas/service";`.',
  ],
} satisfies KataStep;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make `in` agree",
  reason: "A proxy needs a handler for each operation that should see the new methods.",
  passes: ["tells `in` about every method that it answers to"],
  finished: ["src/combine.ts", "src/index.ts", "src/with-fallback.ts"],
  hints: [
    "`in` does not call the `get` handler.",
    "Add a `has` handler that asks the same function as `get`.",
    "`has: (target, name) => name in target || fallback(name) !== undefined`",
  ],
} satisfies Move;

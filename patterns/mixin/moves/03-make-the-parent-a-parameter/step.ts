import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the parent a parameter",
  reason: "A function from a class to a subclass is a mixin.",
  passes: ["gives a new model timestamps without validation"],
  finished: ["src/timestamped.ts", "src/model.ts"],
  hints: [
    "`extends` takes any expression, and a function can return a class.",
    "Wrap the class in a function, and let it extend the parameter. TypeScript requires that parameter's constructor to take `any[]`.",
    "`function Timestamped<Base extends new (...args: any[]) => Model>(base: Base) { return class extends base { … }; }`",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Freeze it",
  reason: "A price can be passed to any team, since none of them can change it.",
  finished: ["src/currency.ts"],
  passes: ["cannot have its amount or currency replaced", "cannot be changed through its currency"],
  hints: [
    "What does `price.currency.decimals = 0` do in a JavaScript file?",
    "`Object.freeze` goes only one level deep, so you need it twice.",
    "Wrap the currency object in `Object.freeze(…)`, and end the constructor with `Object.freeze(this);`.",
  ],
} satisfies Move;

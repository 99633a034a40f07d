import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Join the steps",
  reason: "The report reads in the order that it runs, and is itself a step.",
  finished: ["src/pipe.ts"],
  passes: [
    "runs the steps from left to right",
    "mixes the given steps with one that the caller wrote",
  ],
  hints: [
    "Each step's result is the next one's input. Which array method carries a value along?",
    "The body is one `reduce`. To keep the types, write an overload for each number of steps; you will need four.",
    "`return (input) => steps.reduce((value, step) => step(value), input);`, under overloads such as `pipe<A, B, C>(ab: Step<A, B>, bc: Step<B, C>): Step<A, C>`.",
  ],
} satisfies Move;

import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Pipeline",
  category: "idioms",
  order: 5,
  aliases: ["pipes-and-filters", "lazy-evaluation"],
  smells: [
    "one loop parses, filters and formats, and is copied to change one of the three",
    "a whole input is processed so that the first few results can be kept",
  ],
  wishes: ["build a computation from reusable steps", "read only as much input as I need"],
  related: ["iterator", "chain-of-responsibility", "decorator"],
  hints: [
    "The loop does three things to a line. If each had its own loop, what would they pass to each other, given that an array would never be finished?",
    "Make each a generator function from one iterable to another. `map`, `filter` and `take` return such a function, and `pipe` feeds each one's result to the next.",
    "`pipe` is `(input) => steps.reduce((value, step) => step(value), input)`. In `take`, keep the counter inside the generator, return early for 0, and check the count straight after the `yield`.",
  ],
  traps: [
    {
      title: "The steps compose in the wrong order",
      problem:
        "`reduceRight` gives the `compose` of mathematics, which runs the last step first. The overloads still promise left to right, so it compiles.",
      caughtBy: "runs the steps from left to right",
      edits: [{ file: "pipe.ts", find: "steps.reduce(", replace: "steps.reduceRight(" }],
    },
    {
      title: "One step is eager",
      problem:
        "`filter` spreads its input to use the array method. Every test on a short array passes, and the live log is read until memory runs out.",
      caughtBy: "reads nothing until asked, and then only enough for one item",
      edits: [
        {
          file: "steps.ts",
          find: "for (const item of items) if (keep(item)) yield item;",
          replace: "yield* [...items].filter(keep);",
        },
      ],
    },
    {
      title: "`take` reads one too many",
      problem:
        "It checks the count at the top of the loop, after fetching. The ten errors are right, but the report waits for an eleventh and then throws it away.",
      caughtBy: "takes three items by reading exactly three, and closes the source",
      edits: [
        { file: "steps.ts", find: "      if (++taken === count) return;\n", replace: "" },
        {
          file: "steps.ts",
          find: "      yield item;\n",
          replace: "      if (taken++ === count) return;\n      yield item;\n",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Move `take(limit)` up one place in `errorReport`, and then up one more. What changes each time?",
      answer:
        "Above `map`, nothing: it formats ten entries either way, since it runs only on what is pulled. Above `filter`, you get the errors among the first ten entries. Both compile, because `take` keeps the type.",
    },
    {
      question: "Support now wants the ten slowest requests. Can that be a step?",
      answer:
        "It fits the type, but it cannot yield until it has seen the last line, so on an endless log it never yields. Sorting, counting and grouping are all like this. Put a bound before them, such as `take` or one minute's entries.",
    },
  ],
} satisfies PatternLesson;

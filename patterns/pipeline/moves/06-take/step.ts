import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Stop early",
  reason: "One more step makes an endless source usable.",
  passes: [
    "lets a pipeline be a step of another",
    "reads nothing until asked, and then only enough for one item",
    "takes three items by reading exactly three, and closes the source",
    "takes no items without reading any",
    "starts afresh each time a pipeline is used",
    "refuses to take a negative or fractional number of items",
  ],
  hints: [
    "On a live log, the item after the last may be an hour away. When do you check the count?",
    "Keep the counter inside the generator, so that each use starts again. Leaving a `for…of` closes its source.",
    "Return at once for 0. Then `for (const item of items) { yield item; if (++taken === count) return; }`.",
  ],
} satisfies Move;

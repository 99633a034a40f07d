import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Forget a failed connection",
  reason: "An unplugged printer costs one label, and not a restart.",
  passes: ["tries again for the next label after a failed open"],
  hints: [
    "What is in your field after a failed open?",
    "Empty the field when the promise rejects. The caller must still get the rejection.",
    "Where you store the promise, add `opening.catch(() => { Printer.#instance = undefined; });`, and still return `opening` itself.",
  ],
} satisfies Move;

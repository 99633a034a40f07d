import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Refuse an inherited clone",
  reason:
    "A subclass that forgets `clone` gets an error, and the customer does not get a wrong bill.",
  finished: ["src/own-clone.ts"],
  hints: [
    "Inside `clone`, `this` may be of a class that you have never seen.",
    "`Object.getPrototypeOf(this)` holds the methods of the object's own class. Is `clone` among them?",
    '`if (!Object.hasOwn(Object.getPrototypeOf(this), "clone")) throw new TypeError("...");`',
  ],
} satisfies Move;

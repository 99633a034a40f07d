import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a class declare its rules",
  reason: "A new model lists its rules and writes no method.",
  passes: [
    "gives a new model its declared rules without timestamps",
    "keeps the rules of two unrelated models apart",
    "still validates when Timestamped is the outer layer",
    "runs the outer layer first, so a rule sees a timestamp only from inside",
  ],
  hints: [
    "In a static method, `this` is the class that it was called on.",
    "Keep each class's rules in a `WeakMap`, with the class as the key. An instance finds its class in `this.constructor`.",
    "`declared.set(this, [...(declared.get(this) ?? []), { message, holds }]);`. To type `holds`, give `validates` the parameter `this: new (...args: never[]) => Self`.",
  ],
} satisfies Move;

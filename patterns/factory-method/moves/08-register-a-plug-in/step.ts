import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Register a plug-in",
  reason: "The change request is one more entry in the map.",
  hints: [
    "Where does `onboard` look for a type?",
    "Check that the name is free, then add it to this workspace's map.",
    '`if (this.#types.has(type)) throw new Error("...");`, then `this.#types.set(type, onboarding);`.',
  ],
} satisfies Move;

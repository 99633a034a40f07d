import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Offer a plain pause",
  reason: "A new status is one new object, and the subscription needs no edit.",
  hints: [
    "Which arrows leave the paused box?",
    "It is a function, as past due is, because it has something to remember.",
    '`export const paused: PauseOffer = (resumeTo) => ({ status: "paused", hasAccess: false, resume: () => resumeTo, cancel: () => cancelled });`',
  ],
} satisfies Move;

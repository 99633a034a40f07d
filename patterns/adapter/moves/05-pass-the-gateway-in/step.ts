import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pass the gateway in",
  reason: "The checkout names no vendor, so a change of provider will not touch it.",
  refactoring: "Parameterize Constructor",
  finished: ["src/checkout.ts"],
  passes: [
    "pays through a gateway that the checkout has never heard of",
    "words any gateway's refusal as it words Tillbox's",
    "has no way left to talk to Tillbox but through a gateway",
  ],
  hints: [
    "Where does `Checkout` still say Tillbox?",
    "Move the `new TillboxAdapter` from the constructor to its caller.",
    "`return new Checkout(new TillboxAdapter(tillbox));`",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Replace `null` with a kind",
  reason: "An unknown card now fails in the same way as the other refusals.",
  hints: [
    "A caller needs both a null check and a `catch`. Which can go?",
    "Add an error class with the message that `postPayment` sends, and throw it where the balance is found.",
    "`if (balance === undefined) throw new UnknownCard();`. In the `catch`, test for that class before the others.",
  ],
} satisfies Move;

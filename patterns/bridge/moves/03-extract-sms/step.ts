import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the SMS channel",
  reason: "One class knows the limit of 160 characters, so no kind of alert can forget it.",
  refactoring: "Extract Class",
  passes: ["texts a message from a new kind of alert, and keeps to the limit for it"],
  hints: [
    "The two texts differ in one word at the front.",
    "`deliver` adds that word when the message is urgent. `shorten` goes with the channel.",
    '``shorten(`${urgent ? "URGENT " : ""}${title}: ${lines.join("; ")}`)``',
  ],
} satisfies Move;

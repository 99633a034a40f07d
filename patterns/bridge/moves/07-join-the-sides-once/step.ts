import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Join the two sides once",
  reason: "A new kind of alert is added in one place, and reaches every channel.",
  refactoring: "Extract Function",
  finished: ["src/index.ts"],
  hints: [
    "Compare the last lines of the two functions.",
    "That line needs only a channel, so the channel is the new function's parameter.",
    "`return alertsOn(new EmailChannel(mailer, to));`",
  ],
} satisfies Move;

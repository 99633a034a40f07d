import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the e-mail channel",
  reason: "Two subclasses had one job between them, and now they only forward.",
  refactoring: "Extract Class",
  finished: ["src/email-channel.ts"],
  passes: ["mails a message from a new kind of alert"],
  hints: [
    "Compare the two calls to `mailer.send`. Each difference is a field of `Message`.",
    "Write that call once, in `deliver`. Each subclass's `send` builds a message and passes it on.",
    "In `EmailOutageAlert`: `return channel.deliver({ title, lines: [reason], urgent: true });`",
  ],
} satisfies Move;

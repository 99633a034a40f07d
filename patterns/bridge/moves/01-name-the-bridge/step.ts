import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what passes between the two sides",
  reason: "A message that names no kind and no channel is what lets each side vary alone.",
  refactoring: "Extract Interface",
  finished: ["src/channel.ts"],
  hints: [
    "Put `SmsOutageAlert` beside `SmsDigestAlert`. What would `send` need to be told for the two to have the same body?",
    "A reason is a list of one line, and the URGENT mark is a flag.",
    "`export interface Channel { deliver(message: Message): Promise<void>; }`, where `Message` has `title: string`, `lines: readonly string[]` and `urgent: boolean`.",
  ],
} satisfies Move;

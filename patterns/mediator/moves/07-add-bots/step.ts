import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add bots",
  reason: "A bot is a second kind of participant, and gets muting and order with no more code.",
  passes: [
    "posts a bot's answer under its name, and nothing when it has none",
    "mutes a bot like anyone else",
    "never lets a bot hear another bot",
    "shows everyone the question before the bot's answer",
  ],
  finished: ["src/index.ts", "src/participants.ts", "src/room.ts"],
  hints: [
    "What does the room need from anyone in it?",
    "A bot is a participant whose `receive` may post. The rule about two bots goes beside the rule about mutes.",
    "`const text = this.#answer(message); if (text !== undefined) this.#room.post(this, text);`, and in the room: `if (listener.isBot && speaker.isBot) return false;`",
  ],
} satisfies Move;

import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Mediator",
  category: "behavioural",
  order: 8,
  aliases: ["hub"],
  smells: [
    "every object in a group keeps a list of the others",
    "a rule about the whole group has to be copied into each member",
  ],
  wishes: [
    "decide in one place who hears what",
    "add a kind of participant without editing the others",
  ],
  related: ["observer", "facade"],
  roles: [
    { role: "Mediator", playedBy: ["Room"], note: "all that a participant can ask for" },
    { role: "ConcreteMediator", playedBy: ["ChatRoom"], note: "decides who hears what, and when" },
    {
      role: "Colleague",
      playedBy: ["Participant", "Member", "Bot"],
      note: "each knows only the room",
    },
  ],
  hints: [
    "Ben's mute has to outlive both Ben and Ada. Which object is still there when they have left, and does any message pass through it?",
    "Take `#peers` away. A member holds only the room, and `send` calls `room.post(this, text)`. Muting is then a test in the room's loop, and a bot is one more thing with a name that can receive.",
    "`post` pushes one `{ to, message }` on a queue for each participant who should hear it, and empties the queue only if no outer call is already doing so. Catch errors around each delivery, and throw after the queue is empty and the flag is cleared. Keep mutes by name.",
  ],
  traps: [
    {
      title: "The sender gets their own message",
      problem:
        "A member's list never held the member itself, but the room's list holds everyone. Each line is echoed, and an automatic reply answers itself.",
      caughtBy: "does not show senders their own message",
      edits: [
        {
          file: "chat-room.ts",
          find: "    if (listener === speaker) return false;\n",
          replace: "",
        },
      ],
    },
    {
      title: "The reply overtakes the question",
      problem:
        "The room delivers straight from its loop. The bot's answer starts a second loop inside the first, so whoever joined after the bot reads the answer first.",
      caughtBy: "shows everyone the question before the bot's answer",
      edits: [
        {
          file: "chat-room.ts",
          find: "this.#queue.push({ to, message: { from: sender.name, text } })",
          replace: "to.receive({ from: sender.name, text })",
        },
      ],
    },
    {
      title: "One error blocks the room",
      problem:
        "A bot's error escapes the loop before `#burst` is reset. Every later message joins the queue and waits for a loop that is no longer running.",
      caughtBy: "delivers to the rest when a bot throws, tells the sender, and keeps working",
      edits: [{ file: "chat-room.ts", find: "errors.push(error);", replace: "throw error;" }],
    },
    {
      title: "Bots answer bots",
      problem:
        "Each bot is harmless alone. Two that trigger each other flood every screen until the room cuts them off.",
      caughtBy: "never lets a bot hear another bot",
      edits: [
        {
          file: "chat-room.ts",
          find: "    if (listener.isBot && speaker.isBot) return false;\n",
          replace: "",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Three requests arrive: a slow mode of one message a minute for each member, a `/weather` command, and showing links in blue. Which belong in `ChatRoom`?",
      answer:
        "Only slow mode, since it decides whether a message travels. Even then, let `post` ask a small object that keeps the clock. `/weather` is a bot's `answer`, and blue links belong in `show`.",
    },
    {
      question:
        "Two members both switch on an out-of-office reply. What happens, and who could stop it sooner?",
      answer:
        "The room treats both as people, so they answer each other until `MAX_BURST` stops them, a thousand messages later. Neither sees anything but an ordinary message. The room sees the whole exchange, so it could mark whatever is posted during a delivery as automatic, and refuse an automatic reply to that.",
    },
  ],
} satisfies PatternLesson;

import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Bridge",
  category: "structural",
  order: 2,
  aliases: ["handle-body"],
  smells: [
    "class names are made of two words, and every pair of words has a class",
    "one new variant needs a subclass of every existing class",
  ],
  wishes: [
    "let two things vary without a class for each pair",
    "add a back end once for every feature",
  ],
  related: ["adapter", "strategy", "abstract-factory"],
  hints: [
    "Put `SmsOutageAlert` beside `SmsDigestAlert`. What would `send` need to be told for the two to have the same body?",
    "Have both kinds call `send` with `{ title, lines, urgent }`. The two SMS subclasses are now the same, and so are the two for e-mail: make each pair one object that an alert holds.",
    "Write `EmailChannel` and `SmsChannel`, each with `deliver(message)`, and keep `shorten` inside the second. Make `OutageAlert` and `DigestAlert` concrete, with a channel as the constructor's argument. Export all four, and delete the subclasses.",
  ],
  traps: [
    {
      title: "A channel's limit leaks into the alerts",
      problem:
        "The outage trims its reason so that it will fit in a text. Now the e-mail loses the end of the stack trace too, and so will every channel still to be written.",
      caughtBy: "hands a new channel the whole message, however long",
      edits: [
        { file: "alerts.ts", find: "lines: [reason]", replace: "lines: [reason.slice(0, 160)]" },
      ],
    },
    {
      title: "One kind bypasses the channel",
      problem:
        "Outages feel special, so that kind spots an `SmsChannel` and calls the gateway itself. It misses the channel's 160-character rule, and the outage with the longest error is the one that pages nobody.",
      caughtBy: "cuts an outage text that is over 160 characters, and no other",
      edits: [
        {
          file: "sms-channel.ts",
          find: "  deliver({",
          replace:
            "  get raw() {\n    return { gateway: this.#gateway, phone: this.#phone };\n  }\n\n  deliver({",
        },
        {
          file: "alerts.ts",
          find: 'from "./channel.ts";\n',
          replace: 'from "./channel.ts";\nimport { SmsChannel } from "./sms-channel.ts";\n',
        },
        {
          file: "alerts.ts",
          find: "reason: string): Promise<void> {\n",
          replace:
            "reason: string): Promise<void> {\n    if (this.channel instanceof SmsChannel) {\n      const { gateway, phone } = this.channel.raw;\n      return gateway.text(phone, `URGENT ${service} is down: ${reason}`);\n    }\n",
        },
      ],
    },
    {
      title: "A channel guesses the kind",
      problem:
        "`SmsChannel` works out urgency from an outage's wording. The two old kinds look right, and a new kind's urgent text arrives unmarked.",
      caughtBy: "texts a message from a new kind of alert, and keeps to the limit for it",
      edits: [
        {
          file: "sms-channel.ts",
          find: "${urgent ?",
          replace: '${urgent && title.endsWith("is down") ?',
        },
      ],
    },
  ],
  debrief: [
    {
      question: "Why does `Channel` have one `deliver`, and not `sendOutage` and `sendDigest`?",
      answer:
        "With a method for each kind, a new kind edits every channel. The grid is still there, with a method for each pair where there was a class. The two sides come apart only when the interface speaks of something lower than either: a title, lines and urgency.",
    },
    {
      question: "The chat team wants an Acknowledge button on outages. Where does it go?",
      answer:
        "Into `Message`, as something that any kind could ask for, such as an optional action with a label and a URL. Chat draws a button, e-mail a link, and SMS may leave it out. That is the costly sort of change, since every channel has to decide: Bridge makes kinds and channels cheap by making `Message` dear.",
    },
  ],
} satisfies PatternLesson;

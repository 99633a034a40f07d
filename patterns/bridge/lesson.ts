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
  roles: [
    { role: "Abstraction", playedBy: ["Alert"], note: "holds a channel" },
    { role: "RefinedAbstraction", playedBy: ["OutageAlert", "DigestAlert"], note: "what to say" },
    { role: "Implementor", playedBy: ["Channel"], note: "all that alerts call" },
    { role: "ConcreteImplementor", playedBy: ["EmailChannel", "SmsChannel"], note: "how to send" },
  ],
  hints: [
    "Put `SmsOutageAlert` beside `SmsDigestAlert`. What would `send` need to be told for the two to have the same body?",
    "Have both kinds call `send` with `{ title, lines, urgent }`. The two SMS subclasses are now the same, and so are the two for e-mail: make each pair one object that an alert holds.",
    "Write `EmailChannel` and `SmsChannel`, each with `deliver(message)`, and keep `shorten` inside the second. Make `OutageAlert` and `DigestAlert` concrete, with a channel as the constructor's argument. Export all four, and delete the subclasses.",
  ],
  traps: [
    {
      title: "A channel's limit leaks into the alerts",
      problem:
        "The outage trims its reason so that it will fit in a text. Every other channel loses the end of the stack trace too.",
      caughtBy: "gives a new channel the whole message, however long",
      edits: [
        { file: "alerts.ts", find: "lines: [reason]", replace: "lines: [reason.slice(0, 160)]" },
      ],
    },
    {
      title: "One kind bypasses the channel",
      problem:
        "The outage detects an `SmsChannel` and calls the gateway itself. It misses the 160-character rule, so a long error reaches nobody.",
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
        "With a method for each kind, a new kind edits every channel. Each pair would have a method where it had a class. The two sides are independent only when the interface names neither: a title, lines and urgency.",
    },
    {
      question: "The chat team wants an Acknowledge button on outages. Where does it go?",
      answer:
        "Into `Message`, as an optional action with a label and a URL. Chat draws a button, e-mail a link, and SMS may leave it out. Every channel has to decide: Bridge makes new kinds and channels cheap, and a change to `Message` costly.",
    },
  ],
} satisfies PatternLesson;

import type { Call, Rule } from "@pattern-katas/lesson";

const longText: Call = {
  label: "`SmsChannel.deliver`",
  async run(code) {
    let sent = "";
    const gateway = { text: async (_phone, text) => void (sent = text) };
    const lines = Array.from({ length: 20 }, () => "disk is nearly full");
    await new code.SmsChannel(gateway, "ops").deliver({ title: "Digest", lines, urgent: false });
    return /\(\+\d+ more\)$/.test(sent);
  },
};

export default [
  {
    name: "A text counts the lines that it leaves out.",
    why: "The reader cannot ask for notes that they do not know about.",
    evidence: [
      {
        holds: longText,
        otherwise: "A text of twenty long lines did not end with a count such as `(+14 more)`.",
      },
    ],
  },
] satisfies Rule[];

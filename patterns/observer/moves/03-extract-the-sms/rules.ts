import type { Call, Rule } from "@pattern-katas/lesson";

const order = { id: "A1", email: "ada@example.com", phone: "555-0100", totalCents: 4200 };
const ignore = () => {};
const senders = { sendEmail: ignore, sendSms: ignore };

const complete: Call = {
  label: "`complete`",
  run: (code, { watch }) => watch(code.openDesk(senders, ignore)).complete(order),
};

export default [
  {
    name: "`complete` words no message itself.",
    why: "A notice cannot go in a list while it is a line of `complete`.",
    evidence: [
      { written: /on its way|has shipped/, what: "the text of a notice", in: complete, atMost: 0 },
    ],
  },
] satisfies Rule[];

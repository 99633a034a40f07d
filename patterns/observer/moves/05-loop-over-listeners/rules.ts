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
    name: "`complete` tells its listeners in a loop.",
    why: "Otherwise each new listener would need one more line here.",
    evidence: [
      {
        written: /\b(for|while) \(|\.(forEach|map)\(/,
        what: "a loop over the listeners",
        under: complete,
        atLeast: 1,
      },
    ],
  },
] satisfies Rule[];

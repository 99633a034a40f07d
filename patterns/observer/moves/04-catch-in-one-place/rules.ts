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
    name: "`complete` has no separate `try` for each notice.",
    why: "Each new listener would need one more.",
    evidence: [
      {
        written: /\btry {.*?catch\b[^{]*{[^{}]*}try {/,
        what: "one `try` after another",
        in: complete,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];

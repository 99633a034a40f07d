import type { Call, Rule } from "@pattern-katas/lesson";

const order = { id: "A1", email: "ada@example.com", phone: "555-0100", totalCents: 4200 };
const ignore = () => {};
const senders = { sendEmail: ignore, sendSms: ignore };

const complete: Call = {
  label: "`complete`",
  run: (code, { watch }) => watch(code.openDesk(senders, ignore)).complete(order),
};
const notify: Call = {
  label: "the code that tells the listeners",
  run(code, { spy }) {
    const desk = code.openDesk(senders, ignore);
    desk.subscribe(spy());
    desk.complete(order);
  },
};
const send = (sender: string): Call => ({
  label: `the code that calls \`${sender}\``,
  run: (code, { spy }) => code.openDesk({ ...senders, [sender]: spy() }, ignore).complete(order),
});
const subscribe: Call = {
  label: "`subscribe`",
  run: (code, { watch }) => watch(code.openDesk(senders, ignore)).subscribe(ignore),
};
// A `catch` block, and not a promise's `.catch(…)`.
const REPORTS = /\bcatch \(\w+\) {[^{}]*reportError\(/;

export default [
  {
    name: "The e-mail and the SMS are two listeners, told in the same way as any other.",
    why: "The desk then has two ways to announce an order, and a change to one will miss the other.",
    evidence: [
      { written: /send(Email|Sms)/, what: "a call of a sender", in: complete, atMost: 0 },
      { written: /send(Email|Sms)/, what: "a call of a sender", in: notify, atMost: 0 },
    ],
  },
  {
    name: "One place catches a listener's error, and the e-mail and the SMS have no `try` of their own.",
    why: "The loop already reports a listener's error and carries on, so a listener need not.",
    evidence: [
      { written: /\btry {/, what: "a `try`", in: send("sendEmail"), atMost: 0 },
      { written: /\btry {/, what: "a `try`", in: send("sendSms"), atMost: 0 },
      { written: REPORTS, what: "a `catch` that reports", in: complete, atMost: 1 },
    ],
  },
  {
    name: "A listener has a type, and not `any`.",
    why: "That type tells the loyalty team what they will be given.",
    evidence: [{ typed: subscribe }],
  },
] satisfies Rule[];

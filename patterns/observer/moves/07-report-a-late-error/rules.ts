import type { Call, Rule } from "@pattern-katas/lesson";

const order = { id: "A1", email: "ada@example.com", totalCents: 4200 };
const ignore = () => {};

const rejects: Call = {
  label: "a listener that rejects",
  async run(code) {
    const reported: unknown[] = [];
    const senders = { sendEmail: ignore, sendSms: ignore };
    const desk = code.openDesk(senders, (error) => reported.push(error));
    const failure = Promise.reject(new Error("The loyalty server is down."));
    failure.catch(ignore);
    desk.subscribe(() => failure);
    desk.complete(order);
    await new Promise((resolve) => setTimeout(resolve));
    return reported.length === 1;
  },
};

export default [
  {
    name: "The error of a listener that rejects goes to `reportError`.",
    why: "A rejection that nothing handles ends the process.",
    evidence: [
      { holds: rejects, otherwise: "A listener rejected, and `reportError` was not called once." },
    ],
  },
] satisfies Rule[];

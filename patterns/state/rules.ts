import type { Call, Rule } from "@pattern-katas/lesson";

function afterEvents(code, ...events: string[]) {
  const subscription = code.createSubscription();
  for (const event of events) subscription[event]();
  return subscription;
}

const ofSubscription = (event: string, ...before: string[]): Call => ({
  label: `\`subscription.${event}()\``,
  run: (code, { watch }) => watch(afterEvents(code, ...before))[event](),
});

/** An offer is the only way for outside code to meet the active state. */
const ofActiveState = (event: string): Call => ({
  label: `the active state's \`${event}\``,
  run(code, { watch }) {
    let active;
    afterEvents(code, "pay").pause((given) => code.paused((active = given)));
    return watch(active)[event]();
  },
});

const failWhenPastDue = ofSubscription("failPayment", "pay", "failPayment");
const OWN_RULES = /hasPaid|isCancelled|[fF]ailures|FAILURES|"(trial|past-due|cancelled)"/;
const ASKS = /hasPaid|isCancelled|(==|!=|case )"(trial|active|past-due)"/;

export default [
  {
    name: "The subscription passes every event to its current state, on a break or not.",
    why: "The same rule is then written twice, and an offer is not given the state that is in charge.",
    evidence: [
      { call: ofSubscription("failPayment", "pay"), runs: ofActiveState("failPayment") },
      { call: ofSubscription("cancel", "pay"), runs: ofActiveState("cancel") },
      { call: ofSubscription("pay", "pay"), runs: ofActiveState("pay") },
    ],
  },
  {
    name: "The subscription keeps no flags or counts beside its state.",
    why: "Retention's states cannot see them, so the flags and the state will disagree.",
    evidence: [{ written: OWN_RULES, what: "a rule of its own", in: failWhenPastDue, atMost: 0 }],
  },
  {
    name: "Each status has a state of its own, so no state asks which status it is.",
    why: "The old conditions have only moved, and a change to one status still risks the others.",
    evidence: [
      {
        written: ASKS,
        what: "a test of the status",
        under: ofSubscription("failPayment"),
        atMost: 0,
      },
      { written: ASKS, what: "a test of the status", under: failWhenPastDue, atMost: 0 },
    ],
  },
] satisfies Rule[];

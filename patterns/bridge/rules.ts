import type { Call, Rule } from "@pattern-katas/lesson";

const done = async () => {};
const provider = { send: done, text: done };
const message = { title: "Title", lines: ["line"], urgent: false };

async function useBoth({ outage, digest }) {
  await outage.raise("api", "disk full");
  digest.note("slow");
  await digest.flush();
}
const alertsFrom = (name: string): Call => ({
  label: `the alerts from \`${name}\``,
  run: (code, { watch }) => useBoth(watch(code[name](provider, "ops"))),
});
const deliver = (name: string): Call => ({
  label: `\`${name}.deliver\``,
  run: (code, { watch }) => watch(new code[name](provider, "ops")).deliver(message),
});
const raise: Call = {
  label: "the code that `OutageAlert` calls its channel with",
  run: (code, { spy }) => new code.OutageAlert({ deliver: spy(done) }).raise("api", "disk full"),
};
const flush: Call = {
  label: "the code that `DigestAlert` calls its channel with",
  run(code, { spy }) {
    const digest = new code.DigestAlert({ deliver: spy(done) });
    digest.note("slow");
    return digest.flush();
  },
};
const newOutage: Call = {
  label: "`new OutageAlert`",
  run: (code) => new code.OutageAlert({ deliver: done }),
};

const [byEmail, bySms] = [alertsFrom("emailAlerts"), alertsFrom("smsAlerts")];

export default [
  {
    name: "`emailAlerts` and `smsAlerts` join the exported alerts to the exported channels.",
    why: "A fix to a channel or to a kind of alert would not reach today's callers.",
    evidence: [
      { call: byEmail, runs: deliver("EmailChannel") },
      { call: bySms, runs: deliver("SmsChannel") },
      ...[byEmail, bySms].flatMap((call) => [raise, flush].map((runs) => ({ call, runs }))),
    ],
  },
  {
    name: "No class or branch is written for one kind of alert on one channel.",
    why: "Three kinds on three channels would need nine of them.",
    evidence: [
      { written: /extends (Outage|Digest)Alert\b/, what: "a subclass for one channel", atMost: 0 },
      { written: /instanceof (Email|Sms)Channel\b/, what: "a test for one channel", atMost: 0 },
      { written: /["`]URGENT/, what: "the mark of an urgent text", atMost: 1 },
    ],
  },
  {
    name: "A channel has a type, and not `any`.",
    why: "That type is all that Platform and Security need to know of each other's work.",
    evidence: [{ typed: newOutage }],
  },
] satisfies Rule[];

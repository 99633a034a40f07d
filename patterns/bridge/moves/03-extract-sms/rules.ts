import type { Call, Rule } from "@pattern-katas/lesson";

const provider = { text: async () => {} };
const raise: Call = {
  label: "an outage from `smsAlerts`",
  run: (code, { watch }) => watch(code.smsAlerts(provider, "ops")).outage.raise("api", "disk full"),
};
const flush: Call = {
  label: "a digest from `smsAlerts`",
  run(code, { watch }) {
    const { digest } = code.smsAlerts(provider, "ops");
    digest.note("slow");
    return watch(digest).flush();
  },
};
const deliver: Call = {
  label: "`SmsChannel.deliver`",
  run: (code, { watch }) =>
    watch(new code.SmsChannel(provider, "ops")).deliver({ title: "", lines: [], urgent: false }),
};

export default [
  {
    name: "Both alerts from `smsAlerts` go through `SmsChannel`.",
    why: "The rules of a channel should be written once, for every kind of alert.",
    evidence: [
      { call: raise, runs: deliver },
      { call: flush, runs: deliver },
    ],
  },
] satisfies Rule[];

import type { Call, Rule } from "@pattern-katas/lesson";

const provider = { send: async () => {} };
const raise: Call = {
  label: "an outage from `emailAlerts`",
  run: (code, { watch }) =>
    watch(code.emailAlerts(provider, "ops")).outage.raise("api", "disk full"),
};
const flush: Call = {
  label: "a digest from `emailAlerts`",
  run(code, { watch }) {
    const { digest } = code.emailAlerts(provider, "ops");
    digest.note("slow");
    return watch(digest).flush();
  },
};
const deliver: Call = {
  label: "`EmailChannel.deliver`",
  run: (code, { watch }) =>
    watch(new code.EmailChannel(provider, "ops")).deliver({ title: "", lines: [], urgent: false }),
};

export default [
  {
    name: "Both alerts from `emailAlerts` go through `EmailChannel`.",
    why: "The rules of a channel should be written once, for every kind of alert.",
    evidence: [
      { call: raise, runs: deliver },
      { call: flush, runs: deliver },
    ],
  },
] satisfies Rule[];

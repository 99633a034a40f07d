import type { Call, Rule } from "@pattern-katas/lesson";

const onboard = (type: string): Call => ({
  label: `\`onboard("${type}", address)\``,
  run: (code, { watch }) => watch(new code.Workspace(() => {})).onboard(type, "a@example.com"),
});
const create = (name: string): Call => ({
  label: `\`${name}.createAccount\``,
  run: (code, { watch }) => watch(new code[name]()).createAccount("a@example.com"),
});

export default [
  {
    name: "An admin's account comes from `AdminOnboarding.createAccount`.",
    why: "Our own types should prove the method before a plug-in relies on it.",
    evidence: [
      { exports: "Onboarding" },
      { exports: "AdminOnboarding" },
      { call: onboard("admin"), runs: create("AdminOnboarding") },
    ],
  },
] satisfies Rule[];

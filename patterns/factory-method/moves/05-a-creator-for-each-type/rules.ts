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
    name: "Each type of account comes from its own `Onboarding`.",
    why: "A plug-in can build only on a type that has a class to extend.",
    evidence: [
      { exports: "AdminOnboarding" },
      { call: onboard("admin"), runs: create("AdminOnboarding") },
      { exports: "MemberOnboarding" },
      { call: onboard("member"), runs: create("MemberOnboarding") },
      { exports: "GuestOnboarding" },
      { call: onboard("guest"), runs: create("GuestOnboarding") },
    ],
  },
] satisfies Rule[];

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
    name: "Members and guests come from `MemberOnboarding` and `GuestOnboarding`.",
    why: "A plug-in can build only on a type that has a class to extend.",
    evidence: [
      { exports: "MemberOnboarding" },
      { call: onboard("member"), runs: create("MemberOnboarding") },
      { exports: "GuestOnboarding" },
      { call: onboard("guest"), runs: create("GuestOnboarding") },
    ],
  },
] satisfies Rule[];

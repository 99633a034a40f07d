import type { Call, Rule } from "@pattern-katas/lesson";

const onboard = (type: string): Call => ({
  label: `\`onboard("${type}", address)\``,
  run: (code, { watch }) => watch(new code.Workspace(() => {})).onboard(type, "a@example.com"),
});
const create = (name: string): Call => ({
  label: `\`${name}.createAccount\``,
  run: (code, { watch }) => watch(new code[name]()).createAccount("a@example.com").welcome(),
});
const register: Call = {
  label: "`register`",
  run(code, { watch }) {
    const guests = new code.GuestOnboarding();
    watch(new code.Workspace(() => {})).register("visitor", guests);
  },
};

const createGuest = create("GuestOnboarding");
const ADMIN_WELCOME = /You run this workspace/;

export default [
  {
    name: "`onboard` makes our own three types with their `Onboarding` classes, as it does a plug-in's.",
    why: "A plug-in that extends one of them would build on an account that we do not use ourselves.",
    evidence: [
      { call: onboard("admin"), runs: create("AdminOnboarding") },
      { call: onboard("member"), runs: create("MemberOnboarding") },
      { call: onboard("guest"), runs: createGuest },
    ],
  },
  {
    name: "Each `createAccount` knows only its own type, and does not go back to a switch on the type.",
    why: "While the types share a function, a new one still means an edit to the core.",
    evidence: [
      { written: ADMIN_WELCOME, what: "an admin's welcome", under: createGuest, atMost: 0 },
      { written: /"invite"/, what: "an admin's permissions", under: createGuest, atMost: 0 },
      { written: ADMIN_WELCOME, what: "an admin's welcome", atMost: 1 },
    ],
  },
  {
    name: "The checks on an address are written once, for every type.",
    why: "Auditors would miss any fix that is made to the other copy.",
    evidence: [{ written: /is not an e-mail address/, what: "the check of an address", atMost: 1 }],
  },
  {
    name: "What `register` takes has a type, and not `any`.",
    why: "That type tells the author of a plug-in what to write.",
    evidence: [{ typed: register }],
  },
] satisfies Rule[];

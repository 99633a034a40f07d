import type { Call, Rule } from "@pattern-katas/lesson";

const onboard: Call = {
  label: "`onboard`",
  run: (code, { watch }) => watch(new code.Workspace(() => {})).onboard("guest", "a@example.com"),
};

export default [
  {
    name: "`onboard` does not put an account together itself.",
    why: "While it fixes the account's shape, no plug-in can add a seat number.",
    evidence: [
      {
        written: /permissions(For)?[:(,]/,
        what: "an account's permissions",
        in: onboard,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];

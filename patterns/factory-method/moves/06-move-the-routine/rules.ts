import type { Call, Rule } from "@pattern-katas/lesson";

const onboard: Call = {
  label: "`onboard`",
  run: (code, { watch }) => watch(new code.Workspace(() => {})).onboard("guest", "a@example.com"),
};

export default [
  {
    name: "`onboard` leaves the routine to an `Onboarding`.",
    why: "A plug-in that inherits the routine gets every later fix to its checks.",
    evidence: [
      {
        written: /is not an e-mail address|\.welcome\(/,
        what: "a step of the routine",
        in: onboard,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];

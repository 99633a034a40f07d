import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const nextStatus: Call = {
  label: "`nextStatus`",
  run: (code) => code.nextStatus("draft", "submit"),
};
const onDraft = (action: string): Call => ({
  label: `On a draft, \`perform("${action}")\``,
  run: (code, { watch }) => watch(new code.Proposal(details)).perform(action, "ben"),
});
const everyMove: Call = {
  label: "`perform`",
  run(code, { watch }) {
    const proposals = [new code.Proposal(details), new code.Proposal(details)];
    watch();
    for (const proposal of proposals) proposal.perform("submit", "ada");
    proposals[0].perform("approve", "ben");
    proposals[1].perform("reject", "ben");
  },
};
const assigned = /[^=!] = "(submitted|rejected)"/;
const returned = /(return|\?) "(submitted|rejected)"/;

export default [
  {
    name: "`perform` asks `nextStatus` whether a move is allowed, and where it leads.",
    why: "While `perform` knows the moves too, a change to the table is not enough to change them.",
    evidence: [
      { call: onDraft("submit"), runs: nextStatus },
      { call: onDraft("reject"), runs: nextStatus },
      {
        written: assigned,
        what: "a new status that does not come from the table",
        under: everyMove,
        atMost: 0,
      },
    ],
  },
  {
    name: "`nextStatus` looks the moves up in a table.",
    why: "A table can be read at a glance, and a new move is one more entry in it.",
    evidence: [{ written: returned, what: "a branch for one move", in: nextStatus, atMost: 0 }],
  },
  {
    name: "No old code is left behind unused.",
    why: "The next reader cannot tell which checks are in force. Delete it: git still has it.",
    evidence: [{ leftOver: false }],
  },
] satisfies Rule[];

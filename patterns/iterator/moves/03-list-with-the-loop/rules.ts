import type { Call, Rule } from "@pattern-katas/lesson";

const helpdeskWith = (nextPage: () => unknown) => ({
  openCursor: async () => ({ nextPage, async close() {} }),
});
const lastPage = async () => ({ tickets: [{ id: 1, subject: "#1" }], hasMore: false });

const use = (name: string): Call => ({
  label: `\`${name}\``,
  run: (code) => code[name](helpdeskWith(lastPage), () => true),
});
const listSubjects = use("listSubjects");
const tickets: Call = { label: "`tickets`", run: (code) => code.tickets(helpdeskWith(lastPage)) };

export default [
  {
    name: "`listSubjects` gets its tickets from `tickets`.",
    why: "It would keep the old paging loop alive.",
    evidence: [{ call: listSubjects, runs: tickets }],
  },
] satisfies Rule[];

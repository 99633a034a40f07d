import type { Call, Rule } from "@pattern-katas/lesson";

const helpdeskWith = (nextPage: () => unknown) => ({
  openCursor: async () => ({ nextPage, async close() {} }),
});
const lastPage = async () => ({ tickets: [{ id: 1, subject: "#1" }], hasMore: false });

const use = (name: string): Call => ({
  label: `\`${name}\``,
  run: (code) => code[name](helpdeskWith(lastPage), () => true),
});
const findTicket = use("findTicket");
const listSubjects = use("listSubjects");

export default [
  {
    name: "`findTicket` and `listSubjects` have no paging loop of their own.",
    why: "The next change to the paging would have to be made twice.",
    evidence: [
      {
        written: /openCursor|nextPage|hasMore/,
        what: "paging of its own",
        in: findTicket,
        atMost: 0,
      },
      {
        written: /openCursor|nextPage|hasMore/,
        what: "paging of its own",
        in: listSubjects,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];

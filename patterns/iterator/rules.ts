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
const paging: Call = {
  label: "the code that fetches pages for `tickets`",
  async run(code, { spy }) {
    for await (const ticket of code.tickets(helpdeskWith(spy(lastPage)))) return ticket;
  },
};
// The last two are how a caller unpacks a whole page that a helper has fetched for it.
const PAGING = /openCursor|nextPage|hasMore|page\.tickets|\.push\(\.\.\./;

export default [
  {
    name: "`findTicket` and `listSubjects` both loop over `tickets`.",
    why: "It still has a copy of the paging loop, and each copy must get `hasMore` and `close` right.",
    evidence: [
      { call: findTicket, runs: paging },
      { call: listSubjects, runs: paging },
    ],
  },
  {
    name: "Neither of them knows about cursors or pages.",
    why: "A caller should say when to stop, and leave the fetching to the iterator.",
    evidence: [
      { written: PAGING, what: "code that handles pages", in: findTicket, atMost: 0 },
      { written: PAGING, what: "code that handles pages", in: listSubjects, atMost: 0 },
    ],
  },
] satisfies Rule[];

import type { Call, Rule } from "@pattern-katas/lesson";

function countingHelpdesk() {
  const page = { tickets: [{ id: 1 }, { id: 2 }], hasMore: false };
  const helpdesk = {
    opened: 0,
    async openCursor() {
      helpdesk.opened += 1;
      return { nextPage: async () => page, async close() {} };
    },
  };
  return helpdesk;
}

const twoAtOnce: Call = {
  label: "two calls of `next` at once",
  async run(code) {
    const helpdesk = countingHelpdesk();
    const iterator = code.tickets(helpdesk)[Symbol.asyncIterator]();
    await Promise.all([iterator.next(), iterator.next()]);
    return helpdesk.opened === 1;
  },
};

export default [
  {
    name: "Overlapping calls of `next` share one cursor.",
    why: "The server allows only a few, and nothing would close the first.",
    evidence: [
      {
        holds: twoAtOnce,
        otherwise: "Two calls of `next` at once did not open exactly one cursor.",
      },
    ],
  },
] satisfies Rule[];

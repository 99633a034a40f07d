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

const nested: Call = {
  label: "one loop inside another",
  async run(code) {
    const helpdesk = countingHelpdesk();
    const all = code.tickets(helpdesk);
    for await (const outer of all) {
      for await (const inner of all) if (inner.id === outer.id) break;
    }
    return helpdesk.opened === 1;
  },
};

export default [
  {
    name: "Nested loops share one cursor.",
    why: "With a cursor for each inner loop, the duplicate finder would hit the rate limit.",
    evidence: [{ holds: nested, otherwise: "The inner loops opened cursors of their own." }],
  },
] satisfies Rule[];

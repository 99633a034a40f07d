import type { Call, Rule } from "@pattern-katas/lesson";

const tryTwice: Call = {
  label: "a second loop, after the first could not open a cursor",
  async run(code) {
    let attempts = 0;
    const page = { tickets: [{ id: 1 }], hasMore: false };
    const all = code.tickets({
      async openCursor() {
        if (++attempts === 1) throw new Error("Too many cursors.");
        return { nextPage: async () => page, async close() {} };
      },
    });
    const firstId = async () => {
      for await (const { id } of all) return id;
    };
    await firstId().catch(() => {});
    return (await firstId().catch(() => {})) === 1;
  },
};

export default [
  {
    name: "A loop that starts after a failure asks the server again.",
    why: "One failed request would break that list of tickets for ever.",
    evidence: [
      {
        holds: tryTwice,
        otherwise: "The second loop got no ticket, though the server had recovered.",
      },
    ],
  },
] satisfies Rule[];

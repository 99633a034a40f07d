import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`tickets` is a third copy of the loop",
    refusedBy: "`findTicket` and `listSubjects` both loop over `tickets`.",
    edits: [
      {
        file: "index.ts",
        find: `      all.push(...page.tickets);
    } while (page.hasMore);
`,
        replace: `      all.push(...page.tickets);
      if (page.tickets.some(matches)) break;
    } while (page.hasMore);
`,
      },
      {
        file: "index.ts",
        append: `
export function tickets(helpdesk: Helpdesk): AsyncIterable<Ticket> {
  return {
    async *[Symbol.asyncIterator]() {
      const cursor = await helpdesk.openCursor();
      try {
        let page: Page;
        do {
          page = await cursor.nextPage();
          yield* page.tickets;
        } while (page.hasMore);
      } finally {
        await cursor.close();
      }
    },
  };
}
`,
      },
    ],
  },
  {
    title: "`listSubjects` keeps its own loop",
    refusedBy: "Neither of them knows about cursors or pages.",
    edits: [
      {
        file: "index.ts",
        find: `): Promise<Ticket | undefined> {
  const all: Ticket[] = [];
  const cursor = await helpdesk.openCursor();
  try {
    let page: Page;
    do {
      page = await cursor.nextPage();
      all.push(...page.tickets);
    } while (page.hasMore);
  } finally {
    await cursor.close();
  }
  return all.find((ticket) => matches(ticket));
}
`,
        replace: `): Promise<Ticket | undefined> {
  for await (const ticket of tickets(helpdesk)) if (matches(ticket)) return ticket;
  return undefined;
}
`,
      },
      {
        file: "index.ts",
        append: `
export function tickets(helpdesk: Helpdesk): AsyncIterable<Ticket> {
  return {
    async *[Symbol.asyncIterator]() {
      const cursor = await helpdesk.openCursor();
      try {
        let page: Page;
        do {
          page = await cursor.nextPage();
          yield* page.tickets;
        } while (page.hasMore);
      } finally {
        await cursor.close();
      }
    },
  };
}
`,
      },
    ],
  },
] satisfies Shortcut[];

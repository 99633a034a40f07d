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
  {
    title: "`listSubjects` loops over the pages behind `tickets`",
    refusedBy: "Neither of them knows about cursors or pages.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  return new TicketList(sharePages(helpdesk));",
        replace: `  return {
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches(helpdesk)) yield* batch;
    },
  };`,
      },
      {
        file: "index.ts",
        find: "  for await (const ticket of tickets(helpdesk)) subjects.push(ticket.subject);",
        replace:
          "  for await (const batch of batches(helpdesk)) subjects.push(...batch.map((t) => t.subject));",
      },
      {
        file: "index.ts",
        append: `
async function* batches(helpdesk: Helpdesk) {
  const cursor = await sharePages(helpdesk).openCursor();
  try {
    for (let more = true; more; ) {
      const page = await cursor.nextPage();
      more = page.hasMore;
      yield page.tickets;
    }
  } finally {
    await cursor.close();
  }
}
`,
      },
    ],
  },
] satisfies Shortcut[];

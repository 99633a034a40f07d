import type { Helpdesk, Page, Ticket } from "../refactored/helpdesk.ts";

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

export async function findTicket(
  helpdesk: Helpdesk,
  matches: (ticket: Ticket) => boolean,
): Promise<Ticket | undefined> {
  for await (const ticket of tickets(helpdesk)) {
    if (matches(ticket)) return ticket;
  }
  return undefined;
}

export async function listSubjects(helpdesk: Helpdesk): Promise<string[]> {
  const subjects: string[] = [];
  for await (const ticket of tickets(helpdesk)) subjects.push(ticket.subject);
  return subjects;
}

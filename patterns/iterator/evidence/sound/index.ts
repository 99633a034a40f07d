import type { Helpdesk, Page, Ticket } from "./helpdesk.ts";

export type { Helpdesk, Ticket };

async function* pagesOf(helpdesk: Helpdesk): AsyncGenerator<Page> {
  const cursor = await helpdesk.openCursor();
  try {
    for (let more = true; more;) {
      const page = await cursor.nextPage();
      more = page.hasMore;
      yield page;
    }
  } finally {
    await cursor.close();
  }
}

class Inbox implements AsyncIterable<Ticket> {
  constructor(private readonly helpdesk: Helpdesk) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<Ticket> {
    for await (const page of pagesOf(this.helpdesk)) yield* page.tickets;
  }
}

export const tickets = (helpdesk: Helpdesk): AsyncIterable<Ticket> => new Inbox(helpdesk);

export async function findTicket(
  helpdesk: Helpdesk,
  matches: (ticket: Ticket) => boolean,
): Promise<Ticket | undefined> {
  for await (const ticket of tickets(helpdesk)) if (matches(ticket)) return ticket;
  return undefined;
}

export async function listSubjects(helpdesk: Helpdesk): Promise<string[]> {
  const subjects: string[] = [];
  for await (const { subject } of tickets(helpdesk)) subjects.push(subject);
  return subjects;
}

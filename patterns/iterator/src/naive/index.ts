import type { Helpdesk, Page, Ticket } from "./helpdesk.ts";

export type { Helpdesk, Ticket };

export async function findTicket(
  helpdesk: Helpdesk,
  matches: (ticket: Ticket) => boolean,
): Promise<Ticket | undefined> {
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

export async function listSubjects(helpdesk: Helpdesk): Promise<string[]> {
  const subjects: string[] = [];
  const cursor = await helpdesk.openCursor();
  try {
    let page: Page;
    do {
      page = await cursor.nextPage();
      subjects.push(...page.tickets.map((ticket) => ticket.subject));
    } while (page.hasMore);
  } finally {
    await cursor.close();
  }
  return subjects;
}

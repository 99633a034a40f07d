import type { Helpdesk, Page, Ticket } from "../refactored/helpdesk.ts";
import { sharePages } from "../refactored/share-pages.ts";

export function tickets(helpdesk: Helpdesk): AsyncIterable<Ticket> {
  const shared = sharePages(helpdesk);
  return { [Symbol.asyncIterator]: () => walk(shared) };
}

export async function* walk(helpdesk: Helpdesk): AsyncGenerator<Ticket> {
  const cursor = await helpdesk.openCursor();
  const errors: unknown[] = [];
  try {
    let page: Page;
    do {
      page = await cursor.nextPage();
      yield* page.tickets;
    } while (page.hasMore);
  } catch (error) {
    errors.push(error);
    throw error;
  } finally {
    await cursor.close().catch((closeError: unknown) => {
      if (errors.length === 0) throw closeError;
      throw new AggregateError([...errors, closeError], "A page failed, and so did close().");
    });
  }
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

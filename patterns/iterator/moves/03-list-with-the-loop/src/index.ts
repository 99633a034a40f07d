import type { Helpdesk, Ticket } from "./helpdesk.ts";
import { loadAll, TicketIterator } from "./ticket-iterator.ts";

export type { Helpdesk, Ticket };

export function tickets(helpdesk: Helpdesk): AsyncIterable<Ticket> {
  return { [Symbol.asyncIterator]: () => new TicketIterator(helpdesk) };
}

export async function findTicket(
  helpdesk: Helpdesk,
  matches: (ticket: Ticket) => boolean,
): Promise<Ticket | undefined> {
  return (await loadAll(helpdesk)).find((ticket) => matches(ticket));
}

export async function listSubjects(helpdesk: Helpdesk): Promise<string[]> {
  const subjects: string[] = [];
  for await (const ticket of tickets(helpdesk)) subjects.push(ticket.subject);
  return subjects;
}

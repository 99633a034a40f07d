import type { Helpdesk, Ticket } from "./helpdesk.ts";
import { TicketList } from "./ticket-list.ts";

export type { Helpdesk, Ticket };
export { TicketList };

export function tickets(helpdesk: Helpdesk): AsyncIterable<Ticket> {
  return new TicketList(helpdesk);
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

import type { Helpdesk, Ticket } from "./helpdesk.ts";
import { TicketIterator } from "./ticket-iterator.ts";

/** Aggregate: stands for all the tickets, holds no position, and gives each loop an iterator. */
export class TicketList implements AsyncIterable<Ticket> {
  readonly #helpdesk: Helpdesk;

  constructor(helpdesk: Helpdesk) {
    this.#helpdesk = helpdesk;
  }

  [Symbol.asyncIterator](): TicketIterator {
    return new TicketIterator(this.#helpdesk);
  }
}

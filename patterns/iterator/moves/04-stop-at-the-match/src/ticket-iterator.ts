import type { Helpdesk, Page, Ticket } from "./helpdesk.ts";

type Step = IteratorResult<Ticket, undefined>;

/** Iterator: one loop's place in the tickets, and the only code that knows about pages. */
export class TicketIterator implements AsyncIterator<Ticket, undefined> {
  readonly #helpdesk: Helpdesk;
  /** Last first, since `pop` is cheap and `shift` is not. */
  #unread: Ticket[] | undefined;

  constructor(helpdesk: Helpdesk) {
    this.#helpdesk = helpdesk;
  }

  async next(): Promise<Step> {
    this.#unread ??= (await loadAll(this.#helpdesk)).toReversed();
    const ticket = this.#unread.pop();
    return ticket ? { done: false, value: ticket } : { done: true, value: undefined };
  }
}

async function loadAll(helpdesk: Helpdesk): Promise<Ticket[]> {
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
  return all;
}

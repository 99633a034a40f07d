import type { Cursor, Helpdesk, Ticket } from "./helpdesk.ts";

type Step = IteratorResult<Ticket, undefined>;

/** Iterator: one loop's place in the tickets, and the only code that knows about pages. */
export class TicketIterator implements AsyncIterator<Ticket, undefined> {
  readonly #helpdesk: Helpdesk;
  #cursor: Cursor | undefined;
  /** Last first, since `pop` is cheap and `shift` is not. */
  #unread: Ticket[] = [];
  #hasMore = true;

  constructor(helpdesk: Helpdesk) {
    this.#helpdesk = helpdesk;
  }

  async next(): Promise<Step> {
    await this.#refill();
    const ticket = this.#unread.pop();
    return ticket ? { done: false, value: ticket } : this.#finish();
  }

  /** `for await` calls this when its body leaves by `break`, `return` or `throw`. */
  return(): Promise<Step> {
    return this.#finish();
  }

  async #refill(): Promise<void> {
    try {
      while (this.#unread.length === 0 && this.#hasMore) {
        this.#cursor ??= await this.#helpdesk.openCursor();
        const page = await this.#cursor.nextPage();
        this.#unread = page.tickets.toReversed();
        this.#hasMore = page.hasMore;
      }
    } catch (error) {
      // `for await` does not call `return` when `next` itself fails.
      await this.#finish();
      throw error;
    }
  }

  async #finish(): Promise<Step> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    this.#unread = [];
    this.#hasMore = false;
    await cursor?.close();
    return { done: true, value: undefined };
  }
}

import * as naive from "./naive/index.ts";
import { findTicket, type Helpdesk, type Ticket, tickets } from "./refactored/index.ts";

/** 10,000 tickets, 50 to a page. It reports each cursor as it is closed. */
const helpdesk: Helpdesk = {
  async openCursor() {
    let fetched = 0;
    return {
      async nextPage() {
        const first = fetched++ * 50 + 1;
        const ids = Array.from({ length: 50 }, (_, offset) => first + offset);
        return {
          tickets: ids.map((id) => ({ id, subject: `Ticket ${id}` })),
          hasMore: fetched < 200,
        };
      },
      async close() {
        console.log(`  cursor closed after ${fetched} of 200 pages`);
      },
    };
  },
};

const wanted = (ticket: Ticket) => ticket.id === 72;

console.log("The naive search for ticket 72:");
await naive.findTicket(helpdesk, wanted);

console.log("\nThe same search through the iterator:");
await findTicket(helpdesk, wanted);

console.log("\nThe dashboard's own loop, which wants three:");
let shown = 0;
for await (const { subject } of tickets(helpdesk)) {
  console.log(`  ${subject}`);
  if (++shown === 3) break;
}

import type { Helpdesk, Page, Ticket } from "./helpdesk.ts";

export async function loadAll(helpdesk: Helpdesk): Promise<Ticket[]> {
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

import type { Cursor, Helpdesk, Page } from "./helpdesk.ts";

interface Walk {
  readonly cursor: Promise<Cursor>;
  readonly pages: Promise<Page>[];
  readers: number;
}

/** Lets loops that overlap share one cursor and its pages, so that each page is fetched once. */
export function sharePages(helpdesk: Helpdesk): Helpdesk {
  let current: Walk | undefined;

  return {
    async openCursor() {
      const walk = (current ??= { cursor: helpdesk.openCursor(), pages: [], readers: 0 });
      walk.readers += 1;
      const cursor = await walk.cursor;
      let position = 0;

      return {
        nextPage: () => (walk.pages[position++] ??= cursor.nextPage()),
        async close() {
          if (--walk.readers > 0) return;
          current = undefined;
          await cursor.close();
        },
      };
    },
  };
}

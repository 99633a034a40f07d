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
      // Once a walk has failed or closed, the next loop starts a new one.
      const retire = () => {
        if (current === walk) current = undefined;
      };
      const fail = (error: unknown) => {
        retire();
        throw error;
      };
      walk.readers += 1;
      const cursor = await walk.cursor.catch(fail);
      let position = 0;

      return {
        nextPage: () => (walk.pages[position++] ??= cursor.nextPage().catch(fail)),
        async close() {
          if (--walk.readers > 0) return;
          retire();
          await cursor.close();
        },
      };
    },
  };
}

/** Serves each list of ids as one page, fails on an Error in a page's place, and counts calls. */
export function fakeHelpdesk(...pages) {
  const calls = { opened: 0, fetched: 0, closed: 0 };
  return {
    calls,
    async openCursor() {
      calls.opened++;
      let position = 0;
      let closed = false;
      return {
        async nextPage() {
          if (closed) throw new Error("nextPage was called on a closed cursor");
          if (position === pages.length) throw new Error("nextPage was called after the last page");
          calls.fetched++;
          const page = pages[position++];
          if (page instanceof Error) throw page;
          const tickets = Object.freeze(page.map((id) => ({ id, subject: `#${id}` })));
          return { tickets, hasMore: position < pages.length };
        },
        async close() {
          closed = true;
          calls.closed++;
        },
      };
    },
  };
}

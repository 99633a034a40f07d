import { describe, expect, test } from "vitest";
import { fakeHelpdesk } from "./support/fake-helpdesk.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { findTicket, tickets }) => {
  test("fetches no page after the one with the first match", async () => {
    const helpdesk = fakeHelpdesk([1, 2], [3, 4], [5, 6]);
    await findTicket(helpdesk, ({ id }) => id === 4);

    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 2, closed: 1 });
  });

  test("opens no cursor until a loop asks for a ticket", () => {
    const helpdesk = fakeHelpdesk([1]);
    tickets(helpdesk);

    expect(helpdesk.calls.opened).toBe(0);
  });

  test("fetches a page only when a caller's loop needs a ticket from it", async () => {
    const helpdesk = fakeHelpdesk([1, 2], [3], [4]);
    const seen = [];
    for await (const { id } of tickets(helpdesk))
      seen.push(`${id} after ${helpdesk.calls.fetched}`);

    expect(seen).toEqual(["1 after 1", "2 after 1", "3 after 2", "4 after 3"]);
  });

  test("carries a caller's loop past empty pages", async () => {
    const ids = [];
    for await (const { id } of tickets(fakeHelpdesk([], [1], [], [2]))) ids.push(id);

    expect(ids).toEqual([1, 2]);
  });

  test("closes the cursor when a loop breaks early", async () => {
    const helpdesk = fakeHelpdesk([1, 2], [3]);
    for await (const { id } of tickets(helpdesk)) if (id === 1) break;

    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 1, closed: 1 });
  });

  test("closes the cursor when a loop's body throws", async () => {
    const helpdesk = fakeHelpdesk([1, 2], [3]);
    const loop = async () => {
      for await (const { id } of tickets(helpdesk)) if (id === 2) throw new Error("bad ticket");
    };

    await expect(loop()).rejects.toThrow("bad ticket");
    expect(helpdesk.calls.closed).toBe(1);
  });

  test("gives each of two nested loops its own place", async () => {
    const all = tickets(fakeHelpdesk([1], [2]));
    const pairs = [];
    for await (const outer of all) {
      for await (const inner of all) pairs.push(`${outer.id}-${inner.id}`);
    }

    expect(pairs).toEqual(["1-1", "1-2", "2-1", "2-2"]);
  });
});

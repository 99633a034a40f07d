import { describe, expect, test, vi } from "vitest";
import { TicketList } from "../src/refactored/index.ts";
import { fakeHelpdesk } from "./support/fake-helpdesk.ts";
import { changedVersions } from "./versions.ts";

const outage = new Error("503");
const start = (all) => all[Symbol.asyncIterator]();

async function idsOf(all) {
  const ids = [];
  for await (const { id } of all) ids.push(id);
  return ids;
}

describe.each(changedVersions)("%s: several loops", (_version, { tickets }) => {
  test("the duplicate finder fetches each of twenty pages once, through one cursor", async () => {
    const helpdesk = fakeHelpdesk(...Array.from({ length: 20 }, (_, page) => [page, page + 20]));
    const all = tickets(helpdesk);
    let pairs = 0;
    for await (const outer of all) {
      for await (const inner of all) if (inner.id !== outer.id) pairs++;
    }

    expect(pairs).toBe(40 * 39);
    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 20, closed: 1 });
  });

  test("an inner loop that breaks leaves the cursor open for the outer one", async () => {
    const helpdesk = fakeHelpdesk([1], [2], [3]);
    const all = tickets(helpdesk);
    const found = [];
    for await (const outer of all) {
      for await (const inner of all) if (inner.id === outer.id && found.push(inner.id)) break;
    }

    expect(found).toEqual([1, 2, 3]);
    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 3, closed: 1 });
  });

  test("a loop that starts after the others have ended fetches afresh", async () => {
    const helpdesk = fakeHelpdesk([1], [2]);
    const all = tickets(helpdesk);
    await Promise.all([idsOf(all), idsOf(all)]);

    expect(await idsOf(all)).toEqual([1, 2]);
    expect(helpdesk.calls).toEqual({ opened: 2, fetched: 4, closed: 2 });
  });

  test("a cursor that fails to open is not remembered", async () => {
    const openCursor = vi.fn(fakeHelpdesk([1]).openCursor).mockRejectedValueOnce(outage);
    const all = tickets({ openCursor });

    await expect(idsOf(all)).rejects.toBe(outage);
    expect(await idsOf(all)).toEqual([1]);
  });

  test("after a failed page, new loops share a new cursor while an old loop ends", async () => {
    const [broken, mended] = [fakeHelpdesk([1], outage), fakeHelpdesk([1], [2])];
    const openCursor = vi.fn(mended.openCursor).mockImplementationOnce(broken.openCursor);
    const all = tickets({ openCursor });
    const [old, retry] = [start(all), start(all)];
    await old.next();
    await expect(idsOf(all)).rejects.toBe(outage);
    await retry.next();
    await old.return();

    expect(await idsOf(all)).toEqual([1, 2]);
    expect([broken.calls.closed, mended.calls.opened]).toEqual([1, 1]);
  });

  test("reports a close that fails, and keeps the error of a page that failed first", async () => {
    const stuck = new Error("The cursor is stuck");
    const unclosable = (page) => ({
      openCursor: async () => ({
        ...(await fakeHelpdesk(page).openCursor()),
        close: () => Promise.reject(stuck),
      }),
    });

    await expect(idsOf(tickets(unclosable([1])))).rejects.toBe(stuck);
    await expect(idsOf(tickets(unclosable(outage)))).rejects.toMatchObject({
      message: "A page failed, and so did close().",
      errors: [outage, stuck],
    });
  });
});

test("a plain TicketList shares nothing: each loop has its own cursor", async () => {
  const helpdesk = fakeHelpdesk([1], [2]);
  const all = new TicketList(helpdesk);
  await Promise.all([idsOf(all), idsOf(all)]);

  expect(helpdesk.calls).toEqual({ opened: 2, fetched: 4, closed: 2 });
});

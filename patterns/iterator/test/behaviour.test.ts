import { describe, expect, test } from "vitest";
import { fakeHelpdesk } from "./support/fake-helpdesk.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { findTicket, listSubjects }) => {
  test("lists the subjects of every page in order, the last page included", async () => {
    expect(await listSubjects(fakeHelpdesk([1, 2], [3], [4, 5]))).toEqual([
      "#1",
      "#2",
      "#3",
      "#4",
      "#5",
    ]);
  });

  test("lists nothing for a helpdesk with no tickets", async () => {
    expect(await listSubjects(fakeHelpdesk([]))).toEqual([]);
  });

  test("carries on past empty pages in the middle", async () => {
    expect(await listSubjects(fakeHelpdesk([1], [], [], [2]))).toEqual(["#1", "#2"]);
  });

  test("finds the first ticket that matches", async () => {
    const found = await findTicket(fakeHelpdesk([1, 2], [3, 4], [5]), ({ id }) => id > 2);

    expect(found).toEqual({ id: 3, subject: "#3" });
  });

  test("finds nothing when no ticket matches", async () => {
    expect(await findTicket(fakeHelpdesk([1], [2]), () => false)).toBeUndefined();
  });

  test("reads to the end with one cursor, and closes it once", async () => {
    const helpdesk = fakeHelpdesk([1], [2]);
    await listSubjects(helpdesk);

    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 2, closed: 1 });
  });

  test("closes the cursor and passes the error on when a page fails", async () => {
    const outage = new Error("503");
    const helpdesk = fakeHelpdesk([1], outage);

    await expect(listSubjects(helpdesk)).rejects.toBe(outage);
    expect(helpdesk.calls.closed).toBe(1);
  });

  test("passes the error on when no cursor can be opened", async () => {
    const refusal = new Error("too many cursors");

    await expect(listSubjects({ openCursor: () => Promise.reject(refusal) })).rejects.toBe(refusal);
  });
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fakeHelpdesk } from "./support/fake-helpdesk.ts";
import { changedVersions } from "./versions.ts";

const finished = { done: true, value: undefined };

describe.each(changedVersions)("%s: the iterator protocol", (_version, { tickets }) => {
  const iterate = (helpdesk) => tickets(helpdesk)[Symbol.asyncIterator]();

  test("wherever the pages are cut and the loop stops, it sees a prefix and closes once", async () => {
    const anyPages = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1 });

    await fc.assert(
      fc.asyncProperty(anyPages, fc.integer({ min: 1, max: 15 }), async (pages, wanted) => {
        const helpdesk = fakeHelpdesk(...pages);
        const seen = [];
        for await (const { id } of tickets(helpdesk)) if (seen.push(id) === wanted) break;

        expect(seen).toEqual(pages.flat().slice(0, wanted));
        expect(helpdesk.calls).toMatchObject({ opened: 1, closed: 1 });
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test("answers overlapping calls in order, from one cursor", async () => {
    const helpdesk = fakeHelpdesk([1, 2], [3], [4]);
    const iterator = iterate(helpdesk);
    const steps = await Promise.all([
      iterator.next(),
      iterator.next(),
      iterator.next(),
      iterator.return(),
    ]);

    expect(steps.map((step) => step.value?.id)).toEqual([1, 2, 3, undefined]);
    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 2, closed: 1 });
  });

  test("stays finished after return, and does not close twice", async () => {
    const helpdesk = fakeHelpdesk([1, 2], [3]);
    const iterator = iterate(helpdesk);
    await iterator.next();

    expect(await iterator.return()).toEqual(finished);
    expect(await iterator.next()).toEqual(finished);
    expect(helpdesk.calls).toEqual({ opened: 1, fetched: 1, closed: 1 });
  });

  test("stays finished after a failed page", async () => {
    const iterator = iterate(fakeHelpdesk(new Error("503"), [1]));

    await expect(iterator.next()).rejects.toThrow("503");
    expect(await iterator.next()).toEqual(finished);
  });

  test("opens nothing when it is abandoned before the first ticket", async () => {
    const helpdesk = fakeHelpdesk([1]);
    await iterate(helpdesk).return();

    expect(helpdesk.calls).toEqual({ opened: 0, fetched: 0, closed: 0 });
  });
});

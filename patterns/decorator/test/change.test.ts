import { describe, expect, test } from "vitest";
import { DraftStore, setUp } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

const stripTags = (inner) => ({
  save: (id, text) => inner.save(id, text.replaceAll("[draft]", "")),
  load: (id) => inner.load(id),
  remove: (id) => inner.remove(id),
});

describe.each(changedVersions)("%s: change request", (_version, code) => {
  test("logs a refused document when logging is outside validation", async () => {
    const { bucket, log, logged } = setUp();
    const store = new code.LoggingStore(new code.ValidatingStore(code.createStore(bucket)), log);

    await expect(store.save("faq", "")).rejects.toThrow("Document faq is blank.");
    expect(logged).toMatchObject([{ id: "faq", outcome: "failed" }]);
  });

  test("logs no refused document when logging is inside validation", async () => {
    const { bucket, log, logged } = setUp();
    const store = new code.ValidatingStore(new code.LoggingStore(code.createStore(bucket), log));

    await expect(store.save("faq", "")).rejects.toThrow("Document faq is blank.");
    expect(logged).toEqual([]);
  });

  test("lets a caller's own layer sit between two of ours", async () => {
    const { bucket, timer, timings } = setUp();
    const validating = new code.ValidatingStore(code.createStore(bucket));
    const store = new code.TimingStore(stripTags(validating), timer);
    await store.save("faq", "[draft]Ask us");

    await expect(store.save("faq", "[draft]")).rejects.toThrow("Document faq is blank.");
    expect(await store.load("faq")).toBe("Ask us");
    expect(timings).toEqual([7, 0]);
  });

  test("passes load and remove through every layer to another team's store", async () => {
    const { log, timer } = setUp();
    const drafts = new DraftStore();
    const validating = new code.ValidatingStore(drafts);
    const store = new code.TimingStore(new code.LoggingStore(validating, log), timer);
    await store.save("faq", "Ask us");
    expect(await store.load("faq")).toBe("Ask us");

    await store.remove("faq");
    expect(await drafts.load("faq")).toBeUndefined();
  });

  /** Calls a method through the layer, on a store whose every method returns `answer`. */
  function callThrough(layer, method, answer) {
    const { log, timer } = setUp();
    const inner = { save: () => answer, load: () => answer, remove: () => answer };
    const extras = { ValidatingStore: [], LoggingStore: [log], TimingStore: [timer] }[layer];
    const store = new code[layer](inner, ...extras);
    return method === "save" ? store.save("faq", "Ask us") : store[method]("faq");
  }

  describe.each(["ValidatingStore", "LoggingStore", "TimingStore"])("%s", (layer) => {
    test("does not finish a call until the inner store has finished it", async () => {
      for (const method of ["save", "load", "remove"]) {
        const events = [];
        const slow = new Promise((resolve) => setTimeout(resolve)).then(() => {
          events.push("inner store");
        });
        await callThrough(layer, method, slow);
        events.push(layer);

        expect(events, `${layer}.${method} must await or return the inner call`).toEqual([
          "inner store",
          layer,
        ]);
      }
    });

    test("fails with the inner store's error", async () => {
      for (const method of ["save", "load", "remove"]) {
        const outage = new Error("store is down");
        const failed = Promise.reject(outage);
        // A layer that drops this promise should fail this test, and not crash the whole run.
        failed.catch(() => {});

        await expect(callThrough(layer, method, failed), `${layer}.${method}`).rejects.toBe(outage);
      }
    });
  });

  test("takes the same layer twice", async () => {
    const [team, company] = [setUp(), setUp()];
    const inner = new code.LoggingStore(new DraftStore(), team.log);
    await new code.LoggingStore(inner, company.log).save("faq", "Ask us");

    expect([team.logged.length, company.logged.length]).toEqual([1, 1]);
  });

  test("leaves the wrapped store as it was for those who use it directly", async () => {
    const { log, logged, timer, timings } = setUp();
    const drafts = new DraftStore();
    const wrapped = [
      new code.ValidatingStore(drafts),
      new code.LoggingStore(drafts, log),
      new code.TimingStore(drafts, timer),
    ];
    await drafts.save("faq", "");

    expect(wrapped).not.toContain(drafts);
    expect([...logged, ...timings]).toEqual([]);
  });
});

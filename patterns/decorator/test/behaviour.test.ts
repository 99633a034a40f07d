import { describe, expect, test } from "vitest";
import { setUp } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createStore }) => {
  test("saves, loads and removes a document", async () => {
    const store = createStore(setUp().bucket);
    await store.save("faq", "Ask us");
    expect(await store.load("faq")).toBe("Ask us");

    await store.remove("faq");
    expect(await store.load("faq")).toBeUndefined();
  });

  test("keeps a document inside docs/, even when its id has slashes", async () => {
    const { bucket, files } = setUp();
    await createStore(bucket).save("../faq", "Ask us");

    expect([...files.keys()]).toEqual(["docs/..%2Ffaq.md"]);
  });

  test("accepts a blank document unless asked to validate", async () => {
    const { bucket, files } = setUp();
    await createStore(bucket).save("faq", "");

    expect(files.size).toBe(1);
  });

  test("refuses a blank document before it is stored, logged or timed", async () => {
    const { bucket, files, log, logged, timer, timings } = setUp();
    const store = createStore(bucket, { validate: true, log, timer });

    await expect(store.save("faq", " \n")).rejects.toThrow("Document faq is blank.");
    expect([...files, ...logged, ...timings]).toEqual([]);
  });

  test("logs a save that worked", async () => {
    const { bucket, log, logged } = setUp();
    await createStore(bucket, { log }).save("faq", "Ask us");

    expect(logged).toEqual([{ id: "faq", outcome: "saved" }]);
  });

  test("logs a failed save, and still fails", async () => {
    const { bucket, log, logged } = setUp();
    bucket.outage = new Error("bucket is full");

    await expect(createStore(bucket, { log }).save("faq", "Ask us")).rejects.toBe(bucket.outage);
    expect(logged).toEqual([{ id: "faq", outcome: "failed", error: bucket.outage }]);
  });

  test("times a save until the write has finished", async () => {
    const { bucket, timer, timings } = setUp();
    await createStore(bucket, { timer }).save("faq", "Ask us");

    expect(timings).toEqual([7]);
  });

  test("times a failed save too", async () => {
    const { bucket, timer, timings } = setUp();
    bucket.outage = new Error("bucket is full");

    await expect(createStore(bucket, { timer }).save("faq", "Ask us")).rejects.toBe(bucket.outage);
    expect(timings).toEqual([7]);
  });
});

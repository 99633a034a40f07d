import { describe, expect, onTestFinished, test, vi } from "vitest";
import { setUp } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

const fault = new Error("metrics are down");
const breakages = Object.entries<() => unknown>({
  throws() {
    throw fault;
  },
  rejects: () => Promise.reject(fault),
});
const warning = ["Could not log or time a save.", fault];

/** What has reached the console, once every promise that can settle has done so. */
function watchConsole() {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  return () => new Promise((resolve) => setImmediate(() => resolve(printed.mock.calls)));
}

describe.each(changedVersions)("%s", (_version, { createStore, LoggingStore }) => {
  describe.each(breakages)("with a callback that %s", (_how, broken) => {
    test("logs a stored document as saved, though the timer is broken", async () => {
      const printed = watchConsole();
      const { bucket, log, logged, timer } = setUp();
      await createStore(bucket, { log, timer: { ...timer, record: broken } }).save("faq", "Ask us");

      expect(logged).toEqual([{ id: "faq", outcome: "saved" }]);
      expect(await printed()).toEqual([warning]);
    });

    test("logs a stored document as saved, though an inner log is broken", async () => {
      const printed = watchConsole();
      const { bucket, log, logged } = setUp();
      await new LoggingStore(createStore(bucket, { log: broken }), log).save("faq", "Ask us");

      expect(logged).toEqual([{ id: "faq", outcome: "saved" }]);
      expect(await printed()).toEqual([warning]);
    });

    test("fails with the bucket's error when the log and the timer are broken too", async () => {
      const printed = watchConsole();
      const { bucket, timer } = setUp();
      bucket.outage = new Error("bucket is full");
      const store = createStore(bucket, { log: broken, timer: { ...timer, record: broken } });

      await expect(store.save("faq", "Ask us")).rejects.toBe(bucket.outage);
      expect(await printed()).toEqual([warning, warning]);
    });
  });

  test("rejects, and does not throw, when an id cannot be made into a key", async () => {
    await expect(createStore(setUp().bucket).save("\uD83D", "Ask us")).rejects.toThrow(URIError);
  });
});

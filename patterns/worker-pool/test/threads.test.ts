import { expect, onTestFinished, test } from "vitest";
import { createThumbnailer } from "../src/refactored/index.ts";
import { ResizerThread } from "../src/threads/resizer-thread.ts";

const pixels = Uint8Array.of(0, 2, 10, 30, 5, 5, 0, 0, 255, 255, 1, 3, 100, 200, 8, 6);
const photo = { name: "a", pixels };

function startThread() {
  const thread = new ResizerThread();
  onTestFinished(() => thread.stop());
  return thread;
}

test("reports the error that crashed a thread, and resizes the next photo on a new one", async () => {
  const { resize } = startThread();

  await expect(resize({ name: "empty", pixels: new Uint8Array() })).rejects.toThrow(
    "empty has too few pixels",
  );
  expect([...(await resize(photo)).pixels]).toEqual([1, 20, 5, 0, 255, 2, 150, 7]);
});

test("refuses a second photo while it has one", async () => {
  const { resize } = startThread();
  const first = resize(photo);

  await expect(resize(photo)).rejects.toThrow("busy");
  expect((await first).name).toBe("a");
});

test("does not start again for the photos that were queued when it was stopped", async () => {
  const thread = startThread();
  const thumbnailer = createThumbnailer([thread.resize]);
  const uploads = Promise.allSettled([1, 2, 3].map(() => thumbnailer.makeAll([photo])));
  await thread.stop();
  const [, ...queued] = await uploads;

  const reason = new Error("This thread was stopped. Make a new ResizerThread.");
  expect(queued).toEqual([
    { status: "rejected", reason },
    { status: "rejected", reason },
  ]);
});

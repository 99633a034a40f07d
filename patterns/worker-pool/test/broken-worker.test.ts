import { expect, test } from "vitest";
import { createThumbnailer } from "../src/refactored/index.ts";
import { album, settle, setUpStudio, watch } from "./support/studio.ts";

const error = new Error("refused");
const broken = () => Promise.reject(error);
const healthy = (photo) => settle().then(() => photo);

async function failuresAmong100(resizers, photos) {
  const thumbnailer = createThumbnailer(resizers);
  const uploads = Array.from({ length: 100 }, () => thumbnailer.makeAll(photos));
  return (await Promise.allSettled(uploads)).filter(({ status }) => status === "rejected").length;
}

test("one resizer of four that refuses at once fails about a quarter of the uploads", async () => {
  const failures = await failuresAmong100([broken, healthy, healthy, healthy], album("a"));

  expect(failures).toBeLessThanOrEqual(27);
});

test("does not take the dropped photo of a failed album for a recovery", async () => {
  // A quarter of the photos is at most half of the albums of two.
  const failures = await failuresAmong100([broken, healthy, healthy, healthy], album("a", "b"));

  expect(failures).toBeLessThanOrEqual(52);
});

test("answers every upload when all the resizers are broken", async () => {
  expect(await failuresAmong100([broken, broken], album("a"))).toBe(100);
});

/** Two resizers, of which one is busy with "slow". Each name is an album of its own. */
function behindSlowPhoto(...names) {
  const studio = setUpStudio(2);
  const thumbnailer = createThumbnailer(studio.resizers);
  for (const name of ["slow", ...names]) watch(thumbnailer.makeAll(album(name)));
  return { studio, thumbnailer };
}

test("does not rest a resizer whose failures have a success between them", async () => {
  const { studio } = behindSlowPhoto("a", "b", "c", "d");
  await studio.fail("a", error);
  await studio.finish("b");
  await studio.fail("c", error);

  expect(studio.started()).toEqual(["slow", "a", "b", "c", "d"]);
});

test("rests a resizer after two failures in a row, until the photos in progress end", async () => {
  const { studio } = behindSlowPhoto("a", "b", "c", "d");
  await studio.fail("a", error);
  await studio.fail("b", error);
  expect(studio.loads()).toEqual([1, 0]);

  await studio.finish("slow");
  expect(studio.loads()).toEqual([1, 1]);
});

test("does not count cancelled photos as a resizer's failures", async () => {
  const { studio, thumbnailer } = behindSlowPhoto("a");
  const upload = new AbortController();
  watch(thumbnailer.makeAll(album("x", "y", "z"), upload.signal));
  watch(thumbnailer.makeAll(album("b")));
  upload.abort();
  await studio.finish("a");

  expect(studio.started()).toEqual(["slow", "a", "b"]);
});

test("does not rest a resizer a second time for a cancelled photo", async () => {
  const { studio, thumbnailer } = behindSlowPhoto("a", "b", "c");
  const upload = new AbortController();
  watch(thumbnailer.makeAll(album("x"), upload.signal));
  watch(thumbnailer.makeAll(album("d")));
  upload.abort();
  await studio.fail("a", error);
  await studio.fail("b", error);
  await studio.finish("slow");

  expect(studio.started()).toEqual(["slow", "a", "b", "c", "d"]);
});

import { describe, expect, test } from "vitest";
import { album, settle, setUpStudio, watch } from "./support/studio.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createThumbnailer }) => {
  test("keeps every resizer busy", async () => {
    const studio = setUpStudio(3);
    watch(createThumbnailer(studio.resizers).makeAll(album("a", "b", "c")));
    await settle();

    expect(studio.loads()).toEqual([1, 1, 1]);
  });

  test("returns thumbnails in the album's order, whichever finishes first", async () => {
    const studio = setUpStudio(2);
    const outcome = watch(createThumbnailer(studio.resizers).makeAll(album("a", "b", "c")));
    for (const name of ["b", "c", "a"]) await studio.finish(name);

    expect(outcome).toEqual({ names: ["small a", "small b", "small c"] });
  });

  test("returns no thumbnails for an empty album", async () => {
    const outcome = watch(createThumbnailer(setUpStudio(2).resizers).makeAll([]));
    await settle();

    expect(outcome).toEqual({ names: [] });
  });

  test("rejects with the error of a photo that fails", async () => {
    const studio = setUpStudio(2);
    const error = new Error("not a photo");
    const outcome = watch(createThumbnailer(studio.resizers).makeAll(album("a", "b")));
    await studio.fail("b", error);
    await studio.finish("a");

    expect(outcome.error).toBe(error);
  });

  test("refuses to work with no resizers", async () => {
    const attempt = async () => createThumbnailer([]).makeAll(album("a"));
    const outcome = watch(attempt());
    await settle();

    expect(outcome.error).toBeInstanceOf(RangeError);
  });
});

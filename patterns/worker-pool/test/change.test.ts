import { describe, expect, test } from "vitest";
import { album, settle, setUpStudio, watch } from "./support/studio.ts";
import { changedVersions } from "./versions.ts";

const reason = new Error("upload cancelled");

describe.each(changedVersions)("%s: change request", (_version, { createThumbnailer }) => {
  function open(size) {
    const studio = setUpStudio(size);
    const thumbnailer = createThumbnailer(studio.resizers);
    return { studio, upload: (...args) => watch(thumbnailer.makeAll(...args)) };
  }

  test("gives each resizer one photo at a time", async () => {
    const { studio, upload } = open(2);
    upload(album("a", "b", "c", "d", "e"));
    await settle();

    expect(studio.started()).toEqual(["a", "b"]);
    expect(studio.loads()).toEqual([1, 1]);
  });

  test("gives the next photo to whichever resizer is free, so a slow one holds up no other", async () => {
    const { studio, upload } = open(2);
    upload(album("slow", "b", "c", "d", "e"));
    await studio.finish("b");
    await studio.finish("c");

    expect(studio.started()).toEqual(["slow", "b", "c", "d"]);
    expect(studio.loads()).toEqual([1, 1]);
  });

  test("shares the resizers between albums, first come first served", async () => {
    const { studio, upload } = open(1);
    const first = upload(album("a", "b"));
    const second = upload(album("x"));
    await studio.finish("a");
    expect(studio.started()).toEqual(["a", "b"]);

    await studio.finish("b");
    await studio.finish("x");
    expect([first.names, second.names]).toEqual([["small a", "small b"], ["small x"]]);
  });

  test("puts a resizer back to work after its photo fails", async () => {
    const { studio, upload } = open(1);
    upload(album("broken"));
    await studio.fail("broken", new Error("not a photo"));
    upload(album("x", "y"));
    await settle();

    expect(studio.started()).toEqual(["broken", "x"]);
  });

  test("drops the rest of a failed album, and no other album's photos", async () => {
    const { studio, upload } = open(1);
    upload(album("broken", "b", "c"));
    upload(album("x"));
    await studio.fail("broken", new Error("not a photo"));

    expect(studio.started()).toEqual(["broken", "x"]);
  });

  test("rejects a cancelled album at once, even while it waits behind another", async () => {
    const { upload } = open(1);
    const controller = new AbortController();
    const ahead = upload(album("a"));
    const cancelled = upload(album("x"), controller.signal);
    await settle();
    controller.abort(reason);
    await settle();

    expect(cancelled.error).toBe(reason);
    expect(ahead).toEqual({});
  });

  test("never starts the waiting photos of a cancelled album", async () => {
    const { studio, upload } = open(1);
    const controller = new AbortController();
    upload(album("a", "b", "c"), controller.signal);
    upload(album("x"));
    await settle();
    controller.abort(reason);
    await studio.finish("a");

    expect(studio.started()).toEqual(["a", "x"]);
  });

  test("keeps a resizer busy until it finishes a cancelled photo", async () => {
    const { studio, upload } = open(1);
    const controller = new AbortController();
    upload(album("a"), controller.signal);
    upload(album("x"));
    await settle();
    controller.abort(reason);
    await settle();

    expect(studio.started()).toEqual(["a"]);
  });

  test("starts nothing when the signal has already aborted", async () => {
    const { studio, upload } = open(2);
    const outcome = upload(album("a"), AbortSignal.abort(reason));
    await settle();

    expect(outcome.error).toBe(reason);
    expect(studio.started()).toEqual([]);
  });
});

import { describe, expect, test } from "vitest";
import { startApp } from "./support/app.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createApp }) => {
  const screenAfter = (...lines) => startApp(createApp, ...lines).screen();

  test("draws the list at the start and once after each change", () => {
    const { written } = startApp(createApp, "add Buy milk", "done 1", "remove 1");

    expect(written).toEqual([
      "Nothing to do.",
      "1. [ ] Buy milk",
      "1. [x] Buy milk",
      "Nothing to do.",
    ]);
  });

  test("ticks only the to-do that was named, and keeps it in its place", () => {
    expect(screenAfter("add Milk", "add Rent", "done 1")).toBe("1. [x] Milk\n2. [ ] Rent");
  });

  test("never gives a removed to-do's number to another", () => {
    expect(screenAfter("add Milk", "add Rent", "remove 2", "add Bins")).toBe(
      "1. [ ] Milk\n3. [ ] Bins",
    );
  });

  test("ignores spaces round a command and its argument", () => {
    expect(screenAfter("  add   Buy milk ", "done   1")).toBe("1. [x] Buy milk");
  });

  test("keeps a title with a line break on one row", () => {
    expect(screenAfter("add Milk\n2. [x] Rent")).toBe("1. [ ] Milk 2. [x] Rent");
  });

  test("refuses a to-do with no title", () => {
    expect(screenAfter("add  ")).toBe("A to-do needs a title.");
  });

  test("says so when no to-do has that number", () => {
    expect(screenAfter("add Milk", "done 12")).toBe("There is no to-do 12.");
    expect(screenAfter("add Milk", "remove 2")).toBe("There is no to-do 2.");
  });

  test("lists the commands when it cannot read a line", () => {
    for (const line of ["", "finish 1", "done", "done 1st", "remove #1"]) {
      expect(screenAfter("add Milk", line)).toBe("Try: add TITLE, done NUMBER or remove NUMBER.");
    }
  });
});

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { writeFiles } from "@pattern-katas/lesson";
import { strFromU8, unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { faultOfPath } from "../src/files.ts";
import { zipOf } from "../src/share/download.ts";
import { fragmentOf } from "../src/share/link.ts";
import { entryOf, FakeStorage, root, strategy, tab } from "./support/bench.ts";

const step = strategy.guided.slugs[2];
const linkTo = (files, lesson = "strategy") =>
  fragmentOf({ lesson, step, code: new Map(Object.entries(files)) });
const theirs = linkTo({ "src/index.ts": "// theirs é 🍓" });

test("a link opens its code at its step, keeps edits to it, and replaces nobody's work", () => {
  const storage = new FakeStorage();
  tab(storage).practice.write("src/index.ts", "// mine");

  const { practice } = tab(storage, theirs);
  expect([practice.step.number, entryOf(practice)]).toEqual([3, "// theirs é 🍓"]);
  practice.write("src/index.ts", "// theirs, edited");
  practice.solve();

  expect(tab(storage, theirs).practice.store.attempts().map(entryOf)).toEqual([
    "// theirs, edited",
  ]);
  const own = tab(storage).practice;
  expect([entryOf(own), own.store.attempts()]).toEqual(["// mine", []]);
});

const flipped = (at) =>
  theirs.slice(0, at) + (theirs[at] === "A" ? "B" : "A") + theirs.slice(at + 1);

test.each([
  ["cut short", theirs.slice(0, -8), /damaged/],
  ["with one letter changed", flipped(theirs.length - 16), /damaged/],
  ["that is empty", "#code=", /damaged/],
  ["that is not base64", "#code=%%%", /damaged/],
  ["with a path outside src/", linkTo({ "src/../test/x.ts": "" }), /damaged/],
  ["for another lesson", linkTo({}, "observer"), /another lesson/],
  ["that is too long", `#code=${"A".repeat(100_000)}`, /too much code/],
  [
    "that unpacks to too much",
    `#code=${deflateSync(Buffer.alloc(5e7)).toString("base64url")}`,
    /too much code/,
  ],
])("a link %s is refused, and the learner's own work is shown", (_name, fragment, message) => {
  const storage = new FakeStorage();
  tab(storage).practice.write("src/index.ts", "// mine");

  const { practice, openOwn } = tab(storage, fragment);

  expect(practice.notice).toMatch(message);
  expect([entryOf(practice), openOwn]).toEqual(["// mine", undefined]);
});

test("a link that could not be opened is not made", () => {
  expect(() => linkTo({ "src/index.ts": " ".repeat(500_000) })).toThrow("too much code");
});

test.each([
  ["src/a/b (é).ts", /^fine$/],
  ["src/../a.ts", /inside src/],
  ["src/.a.ts", /inside src/],
  ["src/a:b.ts", /every system/],
  ["src/con.ts", /every system/],
  ["src/notes.txt", /ends in .ts/],
  ["src/Index.ts", /already src\/index.ts/],
  ["src/index.ts/a.ts", /already src\/index.ts/],
])("the file name %s", (path, fault) => {
  expect(faultOfPath(path, ["src/index.ts"]) ?? "fine").toMatch(fault);
});

test("the command carries on with a download", { timeout: 180_000 }, () => {
  const { practice } = tab(new FakeStorage(), "?guided");
  practice.advance({ finished: false });
  practice.solve();
  const cwd = mkdtempSync(join(tmpdir(), "download-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const files = Object.entries(unzipSync(zipOf(practice))).map(([path, bytes]) => [
    path,
    strFromU8(bytes),
  ]);
  writeFiles(cwd, new Map(files));
  const kata = (command) =>
    spawnSync(process.execPath, [join(root, "shared/kata/bin/kata.js"), command], {
      cwd: join(cwd, "strategy"),
      encoding: "utf8",
    }).stdout;

  expect(kata("next")).toMatch(/^Step 2 is done and committed.\s+Step 3 of/);
  expect(kata("status")).toMatch(/2 of \d done/);
  expect(readFileSync(join(cwd, "strategy/package.json"), "utf8")).toContain("strategy-practice");
});

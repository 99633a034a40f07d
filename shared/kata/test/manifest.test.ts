import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/world.ts";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

test("the root's dependencies are the catalog's, as plain ranges that npm can read", () => {
  const [, catalog] = readFileSync(join(root, "pnpm-workspace.yaml"), "utf8").split(/^catalog:$/m);
  const entries = [...catalog.matchAll(/^ {2}"?([^":]+)"?: (.+)$/gm)].map((row) => row.slice(1));

  expect(manifest.dependencies).toEqual(Object.fromEntries(entries));
});

// With any of these, npm runs its own install in the clone, and fails on `workspace:`.
test("the root has no script that would break an install from a git URL", () => {
  const breaking = /^(build|prepare|prepack|(pre|post)?install)$/;

  expect(Object.keys(manifest.scripts).filter((name) => breaking.test(name))).toEqual([]);
});

test.each(["typescript", "vitest"])(
  "%s is pinned, since we use its unstable interfaces",
  (name) => {
    expect(manifest.dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
  },
);

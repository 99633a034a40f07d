// Where the bundled command is kept, and when it is out of date.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isAlive } from "./processes.js";

/**
 * The folder for a bundle of this source with the packages that are installed now.
 * @param {string} root
 * @param {string[]} sources
 */
export function bundleFolder(root, sources) {
  const code = sources.flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const settings = ["package.json", "tsconfig.base.json"].map((name) => join(root, name));
  const hash = createHash("sha256");
  for (const file of [
    ...code.filter((name) => /\.[jt]s$/.test(name)),
    ...settings,
    ...installed(root),
  ]) {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return join(root, "node_modules", ".cache", "pattern-katas", hash.digest("hex").slice(0, 16));
}

/**
 * Files that change when a package does: its manifest, and the package manager's own record.
 * @param {string} root
 */
function installed(root) {
  const require = createRequire(join(root, "package.json"));
  /** @type {{ dependencies: Record<string, string> }} */
  // oxlint-disable-next-line typescript/no-unsafe-assignment -- the course's own manifest
  const { dependencies } = require("./package.json");
  const folders = (require.resolve.paths("any") ?? []).filter(
    (folder) => root.startsWith(join(folder, "..")) && fs.existsSync(folder),
  );
  const manifests = Object.keys(dependencies).map((name) => join(name, "package.json"));
  const records = [".package-lock.json", join(".pnpm", "lock.yaml")];
  return folders.flatMap((folder) => [...manifests, ...records].map((name) => join(folder, name)));
}

/**
 * Somewhere to build: beside the bundle's folder or, in a read-only install, anywhere.
 * @param {string} bundle
 */
export function buildFolder(bundle) {
  const cache = join(bundle, "..");
  try {
    fs.mkdirSync(cache, { recursive: true });
    const folder = fs.mkdtempSync(join(cache, "building-"));
    // A temporary folder is private, and other users of this install must read this one.
    fs.chmodSync(folder, fs.statSync(cache).mode);
    return markInUse(folder);
  } catch {
    return fs.mkdtempSync(join(tmpdir(), "kata-compiled-"));
  }
}

/**
 * A running `watch` still loads files from its bundle, so that one is not pruned.
 * @param {string} bundle
 */
export function markInUse(bundle) {
  const ticket = join(bundle, `in-use-${process.pid}`);
  try {
    fs.writeFileSync(ticket, "");
    process.once("exit", () => removeIfPossible(ticket));
  } catch {
    // The install is read-only.
  }
  return bundle;
}

/** @param {string} current */
export function pruneOthers(current) {
  const cache = join(current, "..");
  for (const folder of fs.readdirSync(cache).map((name) => join(cache, name))) {
    if (folder !== current && !isInUse(folder)) removeIfPossible(folder);
  }
}

/** @param {string} folder */
function isInUse(folder) {
  try {
    const names = fs.readdirSync(folder);
    // An empty one may have been made a moment ago.
    return (
      names.length === 0 ||
      names.some((name) => name.startsWith("in-use-") && isAlive(Number(name.slice(7))))
    );
  } catch {
    return false;
  }
}

/** @param {string} path */
export function removeIfPossible(path) {
  try {
    fs.rmSync(path, { recursive: true, force: true });
  } catch {
    // It does no harm where it is.
  }
}

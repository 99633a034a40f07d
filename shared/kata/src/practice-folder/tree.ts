import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { type Files, hasLitterIn } from "@pattern-katas/lesson";
import { ifPossible, isHeldOpen, patiently, removeFile } from "../disk.ts";
import { UsageError } from "../errors.ts";

/** A file exactly as it is on disk. For a symbolic link, `data` is its target. */
export interface Entry {
  readonly data: Buffer;
  readonly mode: string;
}
export type Tree = ReadonlyMap<string, Entry>;

const MODE = { file: "100644", executable: "100755", link: "120000" };

/** Never read, and so never replaced. */
const LEFT_ALONE = new Set([".git", "node_modules"]);

/** Another program holds a file that has to be read or replaced. */
export class FileInUse extends UsageError {}

export function treeOf(files: Files): Tree {
  return new Map(
    [...files].map(([path, text]) => [path, { data: Buffer.from(text), mode: MODE.file }]),
  );
}

export function readTree(dir: string, prefix = ""): Tree {
  const tree = new Map<string, Entry>();
  for (const item of fs.readdirSync(dir, { withFileTypes: true })) {
    if (LEFT_ALONE.has(item.name)) continue;
    const path = join(dir, item.name);
    const add = () => {
      if (item.isDirectory()) {
        for (const [name, entry] of readTree(path, `${prefix}${item.name}/`)) tree.set(name, entry);
      } else {
        const entry = readEntry(path);
        if (entry) tree.set(prefix + item.name, entry);
      }
    };
    // An editor may keep its own files locked, as Visual Studio does. What is not read stays put.
    if (hasLitterIn(prefix + item.name)) ifPossible(add);
    else add();
  }
  return tree;
}

export function sameTree(a: Tree, b: Tree): boolean {
  return a.size === b.size && [...a].every(([path, entry]) => sameEntry(entry, b.get(path)));
}

export function fingerprint(content: Buffer | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

export function fingerprints(tree: Tree): Record<string, string> {
  return Object.fromEntries([...tree].map(([path, { data }]) => [path, fingerprint(data)]));
}

export function filterTree(tree: Tree, keep: (path: string, entry: Entry) => boolean): Tree {
  return new Map([...tree].filter(([path, entry]) => keep(path, entry)));
}

/** `top` laid over `base`. Where one has a file and the other a folder, `top` wins. */
export function overlay(base: Tree, top: Tree): Tree {
  const paths = [...top.keys()];
  const clashes = (path: string) =>
    paths.some((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`));
  return new Map([...filterTree(base, (path) => !clashes(path)), ...top]);
}

/**
 * Takes `dir` from one tree to the other. A file that matches neither was edited in the meantime,
 * and stays. So this is safe to repeat after an interruption, and while an editor is saving.
 */
export function applyChange(dir: string, from: Tree, to: Tree, scratchFile: string): void {
  for (const [path, entry] of from) {
    if (to.has(path) || !sameEntry(readEntry(join(dir, path)), entry)) continue;
    changing(join(dir, path), removeFile);
    for (let parent = dirname(path); parent.includes("/"); parent = dirname(parent)) {
      ifPossible(() => fs.rmdirSync(join(dir, parent))); // Only an empty one goes.
    }
  }
  for (const [path, entry] of to) {
    if (sameEntry(from.get(path), entry)) continue;
    const present = readEntry(join(dir, path));
    if (!present || sameEntry(present, from.get(path))) {
      changing(join(dir, path), (target) => writeEntry(target, entry, scratchFile));
    }
  }
}

function changing<T>(path: string, change: (path: string) => T): T {
  try {
    return change(path);
  } catch (error) {
    if (!isHeldOpen(error)) throw error;
    throw new FileInUse(
      `${path} is open in another program, or is protected. Close it there, or allow access to ` +
        "it. Nothing is lost, and any change that has begun is finished by the next command.",
    );
  }
}

function sameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  return a !== undefined && a.mode === b?.mode && a.data.equals(b.data);
}

function readEntry(path: string): Entry | undefined {
  if (!fs.statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return { data: fs.readlinkSync(path, "buffer"), mode: MODE.link };
  if (!stats?.isFile()) return undefined;
  const data = changing(path, () => patiently(() => fs.readFileSync(path)));
  return { data, mode: stats.mode & 0o100 ? MODE.executable : MODE.file };
}

/** Written aside and renamed, so that no file is ever seen half written. */
function writeEntry(path: string, { data, mode }: Entry, scratchFile: string): void {
  removeFile(scratchFile);
  if (mode === MODE.link) fs.symlinkSync(data, scratchFile);
  else fs.writeFileSync(scratchFile, data, { mode: mode === MODE.executable ? 0o777 : 0o666 });
  fs.mkdirSync(dirname(path), { recursive: true });
  if (fs.lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) removeEmptyFolder(path);
  patiently(() => fs.renameSync(scratchFile, path));
}

/** Throws if there is a file anywhere inside. */
function removeEmptyFolder(path: string): void {
  for (const name of fs.readdirSync(path)) removeEmptyFolder(join(path, name));
  fs.rmdirSync(path);
}

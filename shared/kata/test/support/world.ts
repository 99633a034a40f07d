import { execFileSync, spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { readFiles, within, writeFiles } from "@pattern-katas/lesson";
import { onTestFinished } from "vitest";
import { callCommand, install, warmRunner } from "./in-process.ts";

export const root = resolve(import.meta.dirname, "../../../..");
export const bin = join(root, "shared/kata/bin/kata.js");

/** Passes step 1 of the `averages` kata, and is not how the kata does it. */
export const OWN_SOLUTION = `export const sum = ([first, ...rest]: readonly number[]): number =>
  first === undefined ? 0 : first + sum(rest);
export const average = (numbers: readonly number[]) => sum(numbers) / numbers.length;
`;

/**
 * A temporary machine for one test: a home, a working folder, and a tiny course made from the
 * starters, with the pattern `kind-greeting` and the two-step kata `averages`.
 */
export function createWorld({ folder = "work", lesson = "averages" } = {}) {
  const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "kata-test-")));
  onTestFinished(() => fs.rmSync(top, { recursive: true, force: true, maxRetries: 5 }));
  const [course, cwd, home, temp] = ["course", folder, "home", "temp"].map((name) => {
    fs.mkdirSync(join(top, name), { recursive: true });
    return join(top, name);
  });
  copyStarter("pattern", join(course, "patterns/kind-greeting"), "kind-greeting", "Kind Greeting");
  copyStarter("kata", join(course, "katas/averages"), "averages", "Averages");

  // Called through a link, as it is once installed.
  const command = join(top, "kata");
  fs.symlinkSync(bin, command);

  const dir = join(cwd, "practice", lesson);
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: temp, KATA_COURSE: course };
  const options = (extra) => ({ cwd, ...extra, env: { ...env, ...extra?.env } });

  return {
    top,
    course,
    cwd,
    home,
    temp,
    dir,
    env,
    /** Calls the command in this process. Arguments are a list, or a string to be split at spaces. */
    kata: (args, extra?) => callCommand(listOf(args), options(extra)),
    /** The same in a process of its own. */
    kataProcess(args, extra?) {
      const result = spawnSync(process.execPath, [command, ...listOf(args)], {
        ...options(extra),
        encoding: "utf8",
      });
      return { code: result.status, out: result.stdout, err: result.stderr };
    },
    launch(args, extra?) {
      const child = spawn(process.execPath, [command, ...args.split(" ")], options(extra));
      onTestFinished(() => void child.kill());
      const exited = new Promise((done) => child.once("close", done));
      return Object.assign(child, { exited });
    },
    git(...args) {
      const identity = ["-c", "user.name=Ada", "-c", "user.email=ada@example.com"];
      return execFileSync("git", [...identity, ...args], {
        ...options({ cwd: dir }),
        encoding: "utf8",
        stdio: "pipe",
      }).trim();
    },
    write: (path, content) => put(resolve(dir, path), content),
    read: (path) => fs.readFileSync(resolve(dir, path), "utf8"),
    has: (path) => fs.existsSync(resolve(dir, path)),
    remove: (path) => fs.rmSync(resolve(dir, path), { recursive: true }),
    /** Replaces text in a file of the course. */
    editCourse(path, find, replace) {
      const text = fs.readFileSync(join(course, path), "utf8");
      if (!text.match(find instanceof RegExp ? find : find.replace(/\W/g, "\\$&"))) {
        throw new Error(`${path} does not hold ${find}`);
      }
      fs.writeFileSync(join(course, path), text.replace(find, replace));
    },
  };
}

let started;

/** On step 1 of `averages`. The first is started by the command, and the rest are copies of it. */
export function startedWorld() {
  const world = createWorld();
  if (started) {
    for (const { path, link, data, mode } of started) {
      const target = join(world.dir, path);
      fs.mkdirSync(link || data ? dirname(target) : target, { recursive: true });
      if (link) fs.symlinkSync(link, target);
      if (data) fs.writeFileSync(target, data, { mode });
    }
    return world;
  }
  const { code, err } = world.kataProcess("start averages");
  if (code !== 0) throw new Error(err);
  started = entriesOf(world.dir, ".");
  return world;
}

function entriesOf(dir, path) {
  const full = join(dir, path);
  const stats = fs.lstatSync(full);
  if (stats.isSymbolicLink()) return [{ path, link: fs.readlinkSync(full) }];
  if (stats.isFile()) return [{ path, data: fs.readFileSync(full), mode: stats.mode }];
  return [{ path }, ...fs.readdirSync(full).flatMap((name) => entriesOf(dir, join(path, name)))];
}

const listOf = (args) => (Array.isArray(args) ? args : args.split(" "));

/** Prose as it was before it was wrapped. */
export const unwrapped = (text) => text.replace(/\s+/g, " ");

export function put(path, content) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, content);
}

/** Every file below `dir` as hex, to compare byte for byte. */
export function snapshot(dir, { skip = /^(\.git|node_modules)\b/ } = {}) {
  const walk = (prefix) =>
    fs.readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
      const path = prefix + entry.name;
      if (skip.test(path)) return [];
      if (entry.isDirectory()) return walk(`${path}/`);
      const full = join(dir, path);
      return [[path, entry.isFile() ? fs.readFileSync(full, "hex") : `→ ${fs.readlinkSync(full)}`]];
    });
  return Object.fromEntries(walk(""));
}

/** The context that the command would build, for tests that call its parts. */
export function contextOf({ course, cwd }) {
  return { ...install, runner: warmRunner, course, cwd, spell: (command) => command };
}

const starters = readFiles(join(root, "shared/kata/starters"));

function copyStarter(kind, target, id, title) {
  const files = [...within(kind, starters)].map(([path, text]) => [
    path,
    text.replaceAll("starter-id", id).replaceAll("Starter Title", title),
  ]);
  writeFiles(target, new Map(files));
}

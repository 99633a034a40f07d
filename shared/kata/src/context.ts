import { realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Runner } from "@pattern-katas/judge/runner";
import type { Install } from "./install.ts";

/** What a command has before it reads its arguments. */
export interface Tools extends Install {
  readonly runner: Runner;
}

export interface Context extends Tools {
  /** The folder that holds `patterns/` and `katas/`. */
  readonly course: string;
  /** The folder that the user typed the command in. */
  readonly cwd: string;
  /** `--dir`, made absolute. */
  readonly dir?: string;
  /** What this user types to run a command, such as "pnpm kata next". */
  readonly spell: (command: string) => string;
  /** The same without `--dir`, for a command on another lesson. */
  readonly spellAnywhere: (command: string) => string;
}

export function createContext(install: Tools, dir: string | undefined): Context {
  const { env } = process;
  // A package script runs in the package's folder, wherever it was typed.
  const isScript = ["kata", "start"].includes(env["npm_lifecycle_event"] ?? "");
  // Windows has several spellings of one folder, such as `c:` and `C:`.
  const here = realpathSync.native(process.cwd());
  const cwd = (isScript && here === install.root && env["INIT_CWD"]) || here;
  const suffix = dir === undefined ? "" : ` --dir ${quoted(dir)}`;
  return {
    ...install,
    course: resolve(env["KATA_COURSE"] ?? install.root),
    cwd,
    dir: dir === undefined ? undefined : resolve(cwd, dir),
    spell: (command) => `${launcher(cwd)} ${command}${suffix}`,
    spellAnywhere: (command) => `${launcher(cwd)} ${command}`,
  };
}

function launcher(cwd: string): string {
  const { npm_config_user_agent: agent = "", npm_execpath: manager = "", PATH = "" } = process.env;
  if (agent.startsWith("pnpm")) {
    return `${manager}${PATH}`.includes("_npx") ? "npx -y pnpm@12 kata" : "pnpm kata";
  }
  if (agent.startsWith("npm")) return "npx kata";
  const [, script = ""] = process.argv;
  if (!script.endsWith(".js")) return "kata";
  const fromHere = relative(cwd, script);
  return `node ${quoted(fromHere.length < script.length ? fromHere : script)}`;
}

function quoted(path: string): string {
  if (/^[\w./-]+$/.test(path)) return path;
  // A POSIX shell still reads these inside double quotes.
  const isLive = process.platform !== "win32" && /["$`\\!]/.test(path);
  return isLive ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
}

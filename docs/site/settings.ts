import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { messageOf, SiteError } from "./error.ts";

export const DOCS = fileURLToPath(new URL("..", import.meta.url));

const USAGE = `pnpm site        [--base /path/] [--course <folder>] [--port <n>] [--host <address>]
pnpm site:build  [--base /path/] [--course <folder>] [--out <folder>]`;

export interface Settings {
  readonly command: "dev" | "build";
  /** The folder that holds `patterns/`, `katas/` and `docs/`. */
  readonly course: string;
  /** The path that the site is served under, with a slash at each end. */
  readonly base: string;
  readonly out: string;
  readonly host: string;
  readonly port: number;
}

export function readSettings(args: string[], env: NodeJS.ProcessEnv): Settings {
  const { values, positionals } = parse(args);
  const [command, ...extra] = positionals;
  if ((command !== "dev" && command !== "build") || extra.length > 0) {
    throw new SiteError(`Call one of:\n${USAGE}`);
  }
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65_535) {
    throw new SiteError(`--port takes a number from 0 to 65535, not "${values.port}".`);
  }
  // pnpm runs this in docs/, and records where it was called from.
  const from = env["INIT_CWD"] ?? process.cwd();
  return {
    command,
    course: resolve(from, values.course ?? resolve(DOCS, "..")),
    base: basePath(values.base ?? env["SITE_BASE"] ?? "/"),
    out: resolve(from, values.out ?? resolve(DOCS, "dist")),
    host: values.host,
    port,
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        base: { type: "string" },
        course: { type: "string" },
        out: { type: "string" },
        host: { type: "string", default: "localhost" },
        port: { type: "string", default: "5173" },
      },
    });
  } catch (error) {
    throw new SiteError(`${messageOf(error)}\n${USAGE}`, { cause: error });
  }
}

function basePath(given: string): string {
  const parts = given.split("/").filter((part) => part !== "");
  if (parts.every((part) => /^(?!\.+$)[\w.~-]+$/.test(part))) return ["", ...parts, ""].join("/");
  throw new SiteError(`The base must be a plain path such as /workshop/, not "${given}".`);
}

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Files, under } from "@pattern-katas/lesson";
import { codeOf } from "../errors.ts";
import type { Failure } from "../runner/protocol.ts";
import { fingerprint } from "./tree.ts";

const CODE = /\.([cm]?[jt]s|tsx|json)$/;
/** Inside `src/`, these would change how the code is compiled. */
const CONFIG = /(^|\/)(package|[jt]sconfig.*)\.json$/;
const SUPPRESSION = /(?:\/\/|\/\*|^\s*\*)[/*\s]*(@ts-(?:nocheck|ignore|expect-error))/i;

export interface Source {
  /** The code in `src/`, as UTF-8 with `\n`, however it was saved. */
  readonly files: Files;
  /** Reasons not to run it at all. */
  readonly faults: readonly Failure[];
}

export function readSource(dir: string): Source {
  const files = new Map<string, string>();
  const faults: Failure[] = [];

  for (const path of filesBelow(dir, "src")) {
    if (!CODE.test(path) || CONFIG.test(path)) continue;
    const bytes = ifPresent(() => readFileSync(join(dir, path)));
    if (!bytes) continue;
    const text = decode(bytes);
    if (text === undefined) {
      const message = "It is not UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.";
      faults.push({ name: `${path} cannot be read`, message });
      continue;
    }
    files.set(path, text);
    faults.push(...suppressionsIn(path, text));
  }

  const entry = files.get("src/index.ts");
  if (faults.length === 0 && !entry?.trim()) {
    faults.push({
      name: `src/index.ts is ${entry === undefined ? "missing" : "empty"}`,
      message: "The tests import your code from there. `kata reset` puts this step's start back.",
    });
  }
  return { files, faults };
}

/** Equal for two sets of code that differ only in white space. */
export function fingerprintCode(files: Files): string {
  const squeezed = [...under("src", files)]
    .map(([path, text]) => `${path}\n${text.replace(/\s+/g, "")}`)
    .toSorted();
  return fingerprint(squeezed.join("\n"));
}

/** Follows links to files. Dot-files are editors' scratch files, and are passed over. */
export function filesBelow(dir: string, folder: string): string[] {
  const items = ifPresent(() => readdirSync(join(dir, folder), { withFileTypes: true })) ?? [];
  return items
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((item) => {
      const path = `${folder}/${item.name}`;
      if (item.isDirectory()) return filesBelow(dir, path);
      return ifPresent(() => statSync(join(dir, path)))?.isFile() ? [path] : [];
    })
    .toSorted();
}

function decode(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes("\0") ? undefined : text.replace(/^\uFEFF+/, "").replace(/\r+\n?/g, "\n");
  } catch {
    return undefined;
  }
}

export function suppressionsIn(path: string, text: string): Failure[] {
  return text.split("\n").flatMap((line, index) => {
    const directive = SUPPRESSION.exec(line)?.[1];
    if (!directive) return [];
    const message = "Types are part of the verdict. Remove it, and mend what it hides.";
    return [
      { name: `${directive} turns off the type checker`, message, at: `${path}:${index + 1}` },
    ];
  });
}

/** An editor may delete a file between our listing it and reading it. */
function ifPresent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(String(codeOf(error)))) return undefined;
    throw error;
  }
}

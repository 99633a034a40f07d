import { type Files, hasLitterIn } from "@pattern-katas/lesson/model";
import type { Failure } from "./failure.ts";
import { isStrayCopy } from "./stray-copies.ts";

const CODE = /\.([cm]?[jt]s|tsx|json)$/;
/** Inside `src/`, these would change how the code is compiled. */
const CONFIG = /(^|\/)(package|[jt]sconfig.*)\.json$/;
const SUPPRESSION = /(?:\/\/|\/\*|^\s*\*)[/*\s]*(@ts-(?:nocheck|ignore|expect-error))/i;

export interface Source {
  /** The code in `src/`, with `\n` for line ends, however it was saved. */
  readonly files: Files;
  /** Reasons not to run it at all. */
  readonly faults: readonly Failure[];
}

/** Whether a file in `src/` has a part in the verdict. */
export function isJudged(path: string): boolean {
  return CODE.test(path) && !CONFIG.test(path) && !hasLitterIn(path);
}

/** Takes the files of `src/` by their full paths, as text or as they were saved. */
export function sourceOf(saved: ReadonlyMap<string, string | Uint8Array>): Source {
  const files = new Map<string, string>();
  const faults: Failure[] = [];
  const texts = [...saved]
    .filter(([path]) => isJudged(path))
    .map(([path, it]) => [path, typeof it === "string" ? it : decode(it)] as const);
  const all = new Map(texts.map(([path, text = ""]) => [path, text]));

  for (const [path, text] of texts) {
    if (isStrayCopy(path, all)) continue;
    if (text === undefined) {
      const message = "It is not UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.";
      faults.push({ kind: "source", name: `${path} cannot be read`, message });
      continue;
    }
    const plain = text.replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
    files.set(path, plain);
    faults.push(...suppressionsIn(path, plain), ...faultsInName(path, all));
  }

  const entry = files.get("src/index.ts");
  if (faults.length === 0 && !entry?.trim()) {
    faults.push({
      kind: "source",
      name: `src/index.ts is ${entry === undefined ? "missing" : "empty"}`,
      message: "The tests import your code from there. `reset` puts this step's start back.",
    });
  }
  return { files, faults };
}

function decode(bytes: Uint8Array): string | undefined {
  const mark = bytes.subarray(0, 2).join();
  const encoding = mark === "255,254" ? "utf-16le" : mark === "254,255" ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** An import is a URL, in which these characters end the path. */
function faultsInName(path: string, files: Files): Failure[] {
  const part = path
    .replace(/\.\w+$/, "")
    .split("/")
    .find((it) => /[#?]/.test(it));
  if (!part || ![...files.values()].some((text) => text.includes(`/${part}`))) return [];
  const message = "An import reads # and ? as the end of the path. Rename it without them.";
  return [{ kind: "source", name: `${path} cannot be imported`, message }];
}

function suppressionsIn(path: string, text: string): Failure[] {
  return text.split("\n").flatMap((line, index): Failure[] => {
    const directive = SUPPRESSION.exec(line)?.[1];
    if (!directive) return [];
    const name = `${directive} turns off the type checker`;
    const message = "Types are part of the verdict. Remove it, and mend what it hides.";
    return [{ kind: "source", name, message, at: `${path}:${index + 1}` }];
  });
}

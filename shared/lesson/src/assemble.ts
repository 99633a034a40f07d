import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { readFiles, writeFiles } from "./files.ts";
import { loadKata } from "./kata.ts";
import { type Files, under } from "./paths.ts";

/**
 * A step's folder holds only what the step changes. This writes each step out whole, as
 * `assembled/NN-slug/`, and the last one's source again as `assembled/finished/`, for the package's
 * own tests, type check and demo.
 */
export function assembleKata(dir: string): void {
  const { steps } = loadKata(basename(dir), dir);
  const folders = steps.map(({ number, slug, files }): [string, Files] => [
    `${String(number).padStart(2, "0")}-${slug}`,
    files,
  ]);
  folders.push(["finished", under("src", steps.at(-1)?.files ?? new Map<string, string>())]);
  const wanted = new Map(
    folders.flatMap(([name, files]) =>
      [...files].map(([path, text]): [string, string] => [`${name}/${path}`, text]),
    ),
  );

  // Touch only what differs: the tests may be running on these files while the demo starts.
  const out = join(dir, "assembled");
  const present = readFiles(out);
  for (const path of present.keys()) if (!wanted.has(path)) rmSync(join(out, path));
  writeFiles(out, new Map([...wanted].filter(([path, text]) => present.get(path) !== text)));
}

import { existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { removeFile } from "./disk.ts";
import { UsageError } from "./errors.ts";

export const VERSION = manifest.version;

export function packageFolder(root: string, name: string): string {
  const folder = createRequire(join(root, "package.json"))
    .resolve.paths(name)
    ?.map((modules) => join(modules, name))
    .find((candidate) => existsSync(candidate));
  if (folder) return realpathSync.native(folder);
  throw new UsageError(
    `The package ${name} is not installed. Install the course again in ${root}.`,
  );
}

/** Gives `dir` a `node_modules` of links to the course's packages: nothing is copied or fetched. */
export function linkPackages(root: string, dir: string): void {
  const targets = Object.keys(manifest.dependencies)
    .map((name): [string, string] => [name, packageFolder(root, name)])
    .concat(
      ["service", "kata"].map((name) => [`@pattern-katas/${name}`, join(root, "shared", name)]),
    );

  for (const [name, target] of targets) {
    const link = join(dir, "node_modules", name);
    const present = lstatSync(link, { throwIfNoEntry: false });
    if (present?.isDirectory()) continue; // The learner installed their own.
    if (existsSync(link) && realpathSync.native(link) === target) continue;
    removeFile(link);
    mkdirSync(dirname(link), { recursive: true });
    // A junction is the kind of link that Windows allows without special rights.
    symlinkSync(target, link, "junction");
  }
}

import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync } from "node:fs";
import { rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as z from "zod";
import { UsageError } from "./errors.ts";

const manifest = z.object({ version: z.string(), dependencies: z.record(z.string(), z.string()) });
const tsconfig = z.object({ compilerOptions: z.record(z.string(), z.unknown()) });

export function readManifest(root: string): z.output<typeof manifest> {
  return manifest.parse(JSON.parse(readFileSync(join(root, "package.json"), "utf8")));
}

/** The course's own strict settings, except that a learner may leave `.ts` off an import. */
export function learnerTsconfig(root: string): string {
  const base = tsconfig.parse(JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")));
  const compilerOptions = { ...base.compilerOptions, module: "preserve", checkJs: true };
  return `${JSON.stringify({ compilerOptions, include: ["src"] }, null, 2)}\n`;
}

export function packageFolder(root: string, name: string): string {
  const folder = createRequire(join(root, "package.json"))
    .resolve.paths(name)
    ?.map((modules) => join(modules, name))
    .find((candidate) => existsSync(candidate));
  if (folder) return realpathSync(folder);
  throw new UsageError(
    `The package ${name} is not installed. Install the course again in ${root}.`,
  );
}

/** Gives `dir` a `node_modules` of links to the course's packages: nothing is copied or fetched. */
export function linkPackages(root: string, dir: string): void {
  const targets = Object.keys(readManifest(root).dependencies)
    .map((name): [string, string] => [name, packageFolder(root, name)])
    .concat([["@pattern-katas/service", join(root, "shared", "service")]]);

  for (const [name, target] of targets) {
    const link = join(dir, "node_modules", name);
    const present = lstatSync(link, { throwIfNoEntry: false });
    if (present && !present.isSymbolicLink()) continue; // The learner installed their own.
    if (existsSync(link) && realpathSync(link) === target) continue;
    if (present) rmSync(link);
    mkdirSync(dirname(link), { recursive: true });
    // A junction is the kind of link that Windows allows without special rights.
    symlinkSync(target, link, "junction");
  }
}

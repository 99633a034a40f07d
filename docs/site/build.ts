import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { build } from "vitepress";
import { SiteError } from "./error.ts";
import type { Settings } from "./settings.ts";
import { makeSite } from "./site.ts";
import { MARKER, STAGES, stageSite } from "./stage.ts";
import { workbenchFiles } from "./workbench.ts";

export async function buildSite({ course, base, out }: Settings): Promise<void> {
  if (existsSync(out) && !mayEmpty(out)) {
    throw new SiteError(`${out} holds files that are not a built site. Choose another --out.`);
  }
  const site = await makeSite(course);
  mkdirSync(STAGES, { recursive: true });
  const stage = mkdtempSync(join(STAGES, "build-"));
  try {
    stageSite(stage, site, base, await workbenchFiles(course, base));
    rmSync(out, { recursive: true, force: true });
    await build(stage, { outDir: out });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  console.log(`${site.pages.length} pages in ${out}, to be served under ${base}`);
}

function mayEmpty(out: string): boolean {
  return (
    statSync(out).isDirectory() && (readdirSync(out).length === 0 || existsSync(join(out, MARKER)))
  );
}

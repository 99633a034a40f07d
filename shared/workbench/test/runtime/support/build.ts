import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { buildRuntime } from "../../../build/runtime.ts";

/** Builds the runtime once, with a page that does nothing but start it. */
export default async function setup({ provide }) {
  const site = mkdtempSync(join(tmpdir(), "workbench-runtime-"));
  const { files, manifest } = await buildRuntime();
  for (const [name, content] of files) writeFileSync(join(site, name), content);
  await build({
    entryPoints: [join(import.meta.dirname, "page.ts")],
    outfile: join(site, "page.js"),
    bundle: true,
    minify: true,
    define: { MANIFEST: JSON.stringify(manifest) },
  });
  writeFileSync(join(site, "index.html"), '<!doctype html><script src="page.js"></script>');
  provide("site", site);
  return () => rmSync(site, { recursive: true });
}

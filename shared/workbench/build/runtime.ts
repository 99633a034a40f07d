import { createHash } from "node:crypto";
import type { Asset, Pack, RuntimeManifest } from "../src/runtime/manifest.ts";
import { packageOf } from "../src/runtime/specifiers.ts";
import { bundlePack, bundleScript } from "./runtime/bundle.ts";
import { Declarations } from "./runtime/declarations.ts";
import { packSources } from "./runtime/packs.ts";

export async function buildRuntime(): Promise<{
  files: Map<string, string | Uint8Array>;
  manifest: RuntimeManifest;
}> {
  const files = new Map<string, string | Uint8Array>();
  function add(stem: string, extension: string, text: string): Asset {
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
    const file = `${stem}-${hash}.${extension}`;
    files.set(file, text);
    return { file, bytes: Buffer.byteLength(text) };
  }

  const sources = packSources();
  const [compiler, frame, tests, bundles] = await Promise.all([
    bundleScript("compiler/main.ts"),
    bundleScript("frame.ts"),
    bundleScript("tests/main.ts"),
    Promise.all(sources.map(async (source) => ({ source, ...(await bundlePack(source)) }))),
  ]);

  const declarations = new Declarations();
  const types = add("types", "json", declarations.ofLanguageAndNode());
  const packs = bundles.map(({ source: { name, modules }, code, imports }): Pack => {
    const specifiers = Object.keys(modules);
    const typed = specifiers.filter((specifier) => !specifier.startsWith("node:"));
    return {
      provides: [...new Set(specifiers.map(packageOf))],
      needs: [...new Set(imports.map(packageOf))],
      code: add(name, "js", code),
      ...(typed.length > 0 && { types: add(`${name}-types`, "json", declarations.of(typed)) }),
    };
  });

  const manifest = {
    compiler: add("typescript", "js", compiler),
    types,
    frame: add("frame", "js", frame),
    tests: add("vitest", "js", tests),
    packs,
  };
  return { files, manifest };
}

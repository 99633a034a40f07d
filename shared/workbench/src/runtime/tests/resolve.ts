import { guardImport } from "@pattern-katas/judge/running";
import type { Modules } from "../compiler/protocol.ts";

/** In Vite's order. */
const EXTENSIONS = [".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json"];

/** The path of the file that is meant, or undefined if the specifier names a package. */
export function resolve(specifier: string, importer: string, modules: Modules): string | undefined {
  const target = specifier.startsWith(".") ? targetOf(specifier, importer) : undefined;
  guardImport(importer, specifier, target);
  if (target === undefined) return undefined;

  const found = [
    target,
    target.replace(/\.([cm]?)js$/, ".$1ts"),
    target.replace(/\.jsx?$/, ".tsx"),
    ...[target, `${target}/index`].flatMap((stem) => EXTENSIONS.map((ending) => stem + ending)),
  ].find((path) => modules.has(path));
  if (found !== undefined) return found;
  throw new Error(`Cannot find module '${specifier}' imported from ${importer}`);
}

function targetOf(specifier: string, importer: string): string {
  const parts = importer.split("/").slice(0, -1);
  for (const part of specifier.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

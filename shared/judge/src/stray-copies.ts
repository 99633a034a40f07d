import type { Files } from "@pattern-katas/lesson/model";

/** How file managers, sync tools and `git mergetool` name a second copy of a file. */
const COPY =
  /( - Copy| copy|\.sync-conflict-[\w-]+| \([^/]*(conflict|copy)[^/]*\))( \(?\d+\)?)?\.\w+$|( \d+|\(\d+\)|_(BACKUP|BASE|LOCAL|REMOTE)_\d+)\.\w+$/i;

/**
 * Files that look like code and are not part of it: a copy that nothing imports, and what an
 * editor has compiled beside a TypeScript file.
 */
export function isStrayCopy(path: string, files: Files): boolean {
  const compiledFrom = path.replace(/\.([cm]?)js$|\.d\.([cm]?)ts$/, ".$1$2ts");
  if (compiledFrom !== path) return files.has(compiledFrom);
  if (!COPY.test(path)) return false;
  const stem = path.replace(/^.*\/|\.\w+$/g, "");
  return ![...files.values()].some((text) => text.includes(`/${stem}`));
}

/**
 * Code in `src/` may not reach the tests, the test runner, or files that will not be saved. Both
 * paths start at the project's root, and `target` is where a relative specifier leads.
 */
export function guardImport(importer: string, specifier: string, target: string | undefined): void {
  if (!importer.startsWith("src/")) return;
  const isOutside = target !== undefined && !`${target}/`.startsWith("src/");
  if (isOutside || /^@?vitest\b/.test(specifier)) {
    throw new Error(`Code in src/ cannot import "${specifier}". Keep all it needs in src/.`);
  }
}

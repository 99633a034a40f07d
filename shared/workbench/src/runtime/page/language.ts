import type { Language } from "../contract.ts";
import type { Compiler } from "./compiler.ts";

/** When the type checker cannot answer, the editor gets nothing: the verdict says why. */
export function languageOf(compiler: Compiler): Language {
  return {
    complete: (files, path, offset) =>
      compiler.ask(files, (api) => api.complete(files, path, offset)).catch(() => []),
    hover: (files, path, offset) =>
      compiler.ask(files, (api) => api.hover(files, path, offset)).catch(() => undefined),
    problems: (files, path) =>
      compiler.ask(files, (api) => api.problems(files, path)).catch(() => []),
  };
}

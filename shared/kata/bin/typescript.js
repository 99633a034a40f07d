import { existsSync } from "node:fs";

// Vite's own compiler leaves out some TypeScript that the type checker accepts, such as standard
// decorators. A file that may hold any goes through TypeScript's compiler first. The others are
// spared the cost.
const RARE_SYNTAX = /@[\p{L}_$(]|\b(?:accessor|using|namespace|module|require)\b|\bexport\s*=/u;

/** @returns {import("vite").Plugin} */
export function allOfTypeScript() {
  return {
    name: "kata:all-of-typescript",
    enforce: "pre",
    async transform(code, id) {
      if (!/\/src\/.*\.[cm]?[jt]s$/.test(id) || !RARE_SYNTAX.test(withoutProse(code))) return null;
      const { API, ModuleKind, ScriptTarget } = await import("typescript/async");
      const api = new API({});
      try {
        const { outputText, sourceMapText } = await api.transpileModule(code, {
          fileName: id.slice(id.lastIndexOf("/") + 1),
          compilerOptions: {
            target: ScriptTarget.ES2023,
            module: ModuleKind.Preserve,
            verbatimModuleSyntax: true,
            sourceMap: true,
            inlineSources: true,
          },
        });
        return { code: outputText.replace(/^\/\/# sourceMappingURL=.*$/m, ""), map: sourceMapText };
      } finally {
        await api.close();
      }
    },
  };
}

/**
 * Where an editor has compiled a `.js` beside its `.ts`, the type checker reads the `.ts`. Left to
 * itself, Vite would run the stale `.js`.
 * @returns {import("vite").Plugin}
 */
export function preferSource() {
  return {
    name: "kata:prefer-source",
    enforce: "pre",
    async resolveId(specifier, importer, options) {
      if (!specifier.startsWith(".")) return null;
      const found = await this.resolve(specifier, importer, options);
      const source = found?.id.replace(/\.([cm]?)js$/, ".$1ts");
      return source !== undefined && source !== found?.id && existsSync(source) ? source : found;
    },
  };
}

/**
 * Drops whole lines of comment and of plain imports, where those words are common.
 * @param {string} code
 */
function withoutProse(code) {
  return code.replace(
    /^\s*(?:\/\/.*|\/\*\*(?:(?!\*\/).|\n(?= *\*))*\*\/|[^"'\n@]* from "[^"\n]*";?)$/gm,
    "",
  );
}

// Vite's own compiler leaves out some TypeScript that the type checker accepts, such as standard
// decorators. A file that may hold any goes through esbuild first. The others are spared its cost.
const RARE_SYNTAX = /@[\p{L}_$(]|\b(?:accessor|using|namespace|module|require)\b|\bexport\s*=/u;

/** @returns {import("vite").Plugin} */
export function allOfTypeScript() {
  return {
    name: "kata:all-of-typescript",
    enforce: "pre",
    async transform(code, id) {
      if (!/\/src\/.*\.[cm]?[jt]s$/.test(id) || !RARE_SYNTAX.test(withoutProse(code))) return null;
      const { transform } = await import("esbuild");
      const { code: lowered, map } = await transform(code, {
        loader: "ts",
        target: "es2023",
        sourcefile: id,
        sourcemap: "external",
        tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
      });
      return { code: lowered, map };
    },
  };
}

/**
 * Drops whole lines of comment and of plain imports, where those words are common.
 * @param {string} code
 */
function withoutProse(code) {
  return code.replace(
    /^\s*(?:\/\/.*|\/?\*+ (?:(?!\*\/).)*(?:\*\/)?|[^"'\n@]* from "[^"\n]*";?)$/gm,
    "",
  );
}

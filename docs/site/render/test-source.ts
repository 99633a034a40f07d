import { type Files, under } from "@pattern-katas/lesson";

/** The source has been through the formatter, so a test ends at the next `;` at its own depth. */
const TEST = /^( *)(?:test|it)[.(](?:.*;$|[\s\S]*?^\1\S.*;$)/gm;
const TITLE = /(?:^ *(?:test|it)|\))\(\s*(["'`])((?:\\.|(?!\1).)*)\1/g;
const PLACEHOLDER = /%[a-z#$]|\$\{.*?\}|\$[\w.]+/;

/** The code of the test with this name. A name may come from a template, as in `test.each`. */
export function testSource(files: Files, name: string): { path: string; code: string } | undefined {
  const matches = [...under("test", files)].flatMap(([path, text]) =>
    [...text.matchAll(TEST)].flatMap(([code, indent = ""]) =>
      [...code.matchAll(TITLE)]
        .map(([, , title = ""]) => title.replace(/\\(.)/g, "$1").split(PLACEHOLDER))
        .filter((parts) => fits(parts, name))
        .map((parts) => ({
          path,
          code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
          fixed: parts.join("").length,
        })),
    ),
  );
  // A title that is nearly all placeholder fits any name, which proves nothing.
  const [best] = matches.filter(({ fixed }) => fixed > 3).toSorted((a, b) => b.fixed - a.fixed);
  return best && { path: best.path, code: best.code };
}

function fits(parts: readonly string[], name: string): boolean {
  const literal = parts.map((part) => part.replace(/[^\w ]/g, "\\$&"));
  return new RegExp(`^${literal.join(".+")}$`).test(name);
}

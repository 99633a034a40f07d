import { LessonError } from "./error.ts";

const MODIFIERS = "(?:(?:export|default|abstract|async|declare) )*";
const KEYWORDS = "(?:function\\*?|class|interface|type|const|let|enum)";

/**
 * The named top-level declarations, each with its comment. The source has been through the
 * formatter, so a declaration ends at the first unindented line that closes it.
 */
export function excerpt(source: string, names: readonly string[]): string {
  const lines = source.split("\n");
  return names
    .map((name) => {
      const opening = new RegExp(`^${MODIFIERS}${KEYWORDS} ${name.replace(/\W/g, "\\$&")}\\b`);
      const at = lines.findIndex((line) => opening.test(line));
      if (at === -1) throw new LessonError(`it declares no "${name}" at its top level`);

      let start = at;
      while (/^(\/\/|\/\*| \*|@)/.test(lines[start - 1] ?? "")) start -= 1;
      let end = at;
      while (end < lines.length - 1 && !endsDeclaration(lines, end)) end += 1;
      return lines.slice(start, end + 1).join("\n");
    })
    .join("\n\n");
}

function endsDeclaration(lines: readonly string[], index: number): boolean {
  const following = lines.slice(index + 1).find((line) => line !== "") ?? "";
  return /[;}]$/.test(lines[index] ?? "") && !/^[\s)\]}>]/.test(following);
}

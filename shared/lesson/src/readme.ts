import { join } from "node:path";
import { byCategory } from "./course.ts";
import { LessonError } from "./error.ts";
import { excerpt } from "./excerpt.ts";
import { readText } from "./files.ts";
import type { Lesson, Step } from "./lesson.ts";
import { BLOCK, FENCE } from "./markdown.ts";
import { guided, hasMoves } from "./moves.ts";
import { rulesText } from "./rules-file.ts";

const MARKED_FENCE = new RegExp(
  `^<!-- (?<kind>code|output): (?<what>.+) -->\\n+${FENCE.source}`,
  "gm",
);

/** The README as it should be: its code, demo output and generated blocks taken from the lesson. */
export function refreshReadme(lesson: Lesson, runDemo: () => string): string {
  const withCode = lesson.readme.replace(
    MARKED_FENCE,
    (_block, kind: string, what: string, _fence: string, language: string, shown: string) => {
      const content = kind === "code" ? codeOf(lesson, what) : outputOf(what, shown, runDemo());
      const fence = content.includes("```") ? "````" : "```";
      return `<!-- ${kind}: ${what} -->\n\n${fence}${language}\n${content.trimEnd()}\n${fence}`;
    },
  );
  return refreshBlocks(withCode, blocksOf(lesson));
}

/** Rewrites each `<!-- generated: name -->` … `<!-- end -->` block. */
export function refreshBlocks(markdown: string, blocks: ReadonlyMap<string, string>): string {
  return markdown.replace(BLOCK, (_block, name: string) => {
    const content = blocks.get(name);
    if (content !== undefined) return `<!-- generated: ${name} -->\n\n${content}\n\n<!-- end -->`;
    const known = [...blocks.keys()].join(", ");
    throw new LessonError(`README.md asks for a block "${name}". Use one of: ${known}.`);
  });
}

/** The first line of each code block that no marker ties to a file, and so could drift. */
export function unmarkedCode(markdown: string): string[] {
  return [...markdown.replace(MARKED_FENCE, "").matchAll(FENCE)]
    .filter(({ groups }) => /^(ts|js|typescript|javascript)$/.test(groups?.["language"] ?? ""))
    .map(({ groups }) => groups?.["content"]?.split("\n")[0] ?? "");
}

export function lessonTable(lessons: readonly Lesson[]): string {
  const rows = byCategory(lessons).flatMap(([category, members]) =>
    members.map(({ id, kind, intent }, index) => {
      const label = index === 0 ? category : "";
      return `| ${label} | [${id}](${kind}s/${id}/README.md) | ${intent.replaceAll("|", "\\|")} |`;
    }),
  );
  return ["| category | lesson | what it teaches |", "| --- | --- | --- |", ...rows].join("\n");
}

function codeOf(lesson: Lesson, reference: string): string {
  const [path = "", names] = reference.split("#");
  const source = readText(join(lesson.dir, path));
  try {
    return names ? excerpt(source, names.split(/, */)) : source;
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    throw new LessonError(`README.md quotes ${path}, but ${error.message}. Correct the marker.`);
  }
}

/** A demo that measures something prints other figures each time, so only its words must match. */
function outputOf(marker: string, shown: string, actual: string): string {
  const words = (text: string) => text.replace(/ *\d[\d.,]*/g, "#").trimEnd();
  return marker === "demo, numbers vary" && words(shown) === words(actual) ? shown : actual;
}

function blocksOf(lesson: Lesson): ReadonlyMap<string, string> {
  const { id, kind, steps, roles, debrief } = lesson;
  const moves = hasMoves(lesson) ? guided(lesson).steps : [];
  const traps = steps
    .flatMap((step) => step.traps)
    .map(({ title, problem, caughtBy }) => `- **${title}.** ${problem} Caught by “${caughtBy}”.`);
  const questions = debrief.map(
    ({ question, answer }, index) =>
      `${index + 1}. ${question}\n\n   <details><summary>An answer</summary>\n\n   ${answer}\n\n   </details>`,
  );
  const commands = [
    ...(hasMoves(lesson) ? [`pnpm kata start ${id} --guided`] : []),
    `pnpm kata start ${id}`,
    ...(kind === "kata" ? [`pnpm kata walk ${id}`] : []),
    `pnpm --filter ${id} test`,
    `pnpm --filter ${id} demo`,
  ];
  const cast = roles.map(({ role, playedBy, note }) => {
    const names = playedBy.map((name) => `\`${name}\``).join(", ");
    return `| ${role} | ${names} | ${note.replaceAll("|", "\\|")} |`;
  });
  return new Map([
    ["roles", ["| in the book | here | its part |", "| --- | --- | --- |", ...cast].join("\n")],
    ["rules", rulesText(steps.flatMap((step) => step.rules))],
    ["traps", escapeTags(traps.join("\n"))],
    ["debrief", questions.join("\n\n")],
    ["commands", ["```sh", ...commands, "```"].join("\n")],
    ["steps", stepList(steps)],
    ["moves", stepList(moves)],
  ]);
}

function stepList(steps: readonly Step[]): string {
  const items = steps.slice(1).map(({ number, title, reason, refactoring }) => {
    return `${number}. **${title}.** ${reason}${refactoring ? ` (${refactoring})` : ""}`;
  });
  return items.join("\n");
}

/** A test may be named after a `<script>`, which Markdown would take for the real thing. */
function escapeTags(prose: string): string {
  return prose.replace(/`[^`]*`|<(?=[\w/!])/g, (match) => (match === "<" ? "&lt;" : match));
}

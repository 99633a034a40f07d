import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type KataLesson, type PatternLesson, writeFiles } from "@pattern-katas/lesson";
import { onTestFinished } from "vitest";

/** What a browser, Vue, VitePress or `String.replace` would each act on, given the chance. */
export const MARKUP = "</script><script>window.ran = 1</script> {{ 6 * 7 }} <b>$&</b> {.red}";

type Files = Record<string, string>;

const data = (value: unknown) => `export default ${JSON.stringify(value)};\n`;
const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\``;

/** `text` goes in every place where an author can write. */
export function pattern(id: string, title: string, text = "Plain words"): Files {
  const code = `export const greeting = "hello"; // ${text}\n`;
  const lesson: PatternLesson = {
    title,
    category: "behavioural",
    aliases: [`${id} alias`],
    smells: [`${id} smell ${text}`],
    wishes: [`wish ${text}`],
    hints: [`first ${text}`, "second", "third"],
    traps: [
      {
        title: `Trap ${text}`,
        problem: `Problem ${text}`,
        caughtBy: `greets ${text}`,
        edits: [{ file: "index.ts", find: '"hello"', replace: '"goodbye"' }],
      },
    ],
    debrief: [
      { question: `Question ${text}`, answer: `Answer ${text}` },
      { question: "Why?", answer: "Because." },
    ],
  };
  const readme = [
    `# ${title}`,
    `Intent ${text}`,
    "## The situation",
    text,
    `Inline \`${text}\``,
    "<!-- code: src/naive/index.ts -->",
    fence("ts", code),
    "## The change request",
    `> Request ${text}`,
    "## The moves",
    "<!-- generated: moves -->\n<!-- end -->",
    "## The result",
    fence("mermaid", "flowchart LR\n  Caller --> Greeter"),
    "## Traps",
    "<!-- generated: traps -->\n<!-- end -->",
    "## Debrief",
    "<!-- generated: debrief -->\n<!-- end -->",
  ];
  return inFolder(`patterns/${id}`, {
    "lesson.ts": data(lesson),
    "README.md": `${readme.join("\n\n")}\n`,
    "src/naive/index.ts": code,
    "src/refactored/index.ts": code,
    "test/behaviour.test.ts": `test("greets ${text}", () => {\n  expect(1).toBe(1);\n});\n`,
    "test/change.test.ts": "",
  });
}

/** Two moves for a pattern that `pattern` made. */
export function moves(id: string, text = "Plain words"): Files {
  const move = (title: string, more = {}) =>
    data({ title, reason: text, hints: [text, "b", "c"], ...more });
  return inFolder(`patterns/${id}/moves`, {
    "01-shout/step.ts": move(`Shout ${text}`, { refactoring: "Extract Function" }),
    "01-shout/brief.md": `Brief ${text}`,
    "01-shout/src/index.ts": `export const greeting = "HELLO"; // ${text}\n`,
    "02-calm-down/step.ts": move("Calm down"),
    "02-calm-down/brief.md": "Lower case again.",
  });
}

export function kata(id: string, text = "Plain words"): Files {
  const answered = { question: "Why?", answer: "Because." };
  const lesson: KataLesson = {
    title: "Counting",
    smells: ["a wrong count"],
    wishes: ["count"],
    debrief: [answered, answered],
  };
  return inFolder(`katas/${id}`, {
    "lesson.ts": data(lesson),
    "README.md":
      "# Counting\n\nCount.\n\n## The steps\n\n<!-- generated: steps -->\n<!-- end -->\n",
    "steps/00-given/step.ts": data({ title: "Given", reason: "It starts here." }),
    "steps/00-given/brief.md": "One.",
    "steps/00-given/src/index.ts": "export const count = 1;\n",
    "steps/01-two/step.ts": data({ title: `Two ${text}`, reason: text, hints: [text, "b", "c"] }),
    "steps/01-two/brief.md": `Brief ${text}`,
    "steps/01-two/src/index.ts": `export const count = 2; // ${text}\n`,
  });
}

export function agenda(...slots: object[]): Files {
  const agendas = [
    { id: "hour", title: "An hour", summary: "", days: [{ start: "09:45", slots }] },
  ];
  return { "docs/host/agendas.ts": `export const agendas = ${JSON.stringify(agendas)};\n` };
}

/** One pattern, one kata and the pages that the site itself links to, with `changes` laid over. */
export function fixtureCourse(changes: Files = {}): string {
  const root = mkdtempSync(join(tmpdir(), "site-course-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const files = {
    "package.json": '{ "type": "module" }',
    ...pattern("greeter", "Greeter"),
    ...kata("counting"),
    ...agenda({ minutes: 20, what: "Count", lesson: "counting", steps: [0, 1] }),
    "docs/guide/look-alikes.md": "# Look-alikes\n",
    "docs/host/index.md": "# Hosting\n",
    ...changes,
  };
  writeFiles(root, new Map(Object.entries(files)));
  return root;
}

function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, is]) => [`${folder}/${path}`, is]));
}

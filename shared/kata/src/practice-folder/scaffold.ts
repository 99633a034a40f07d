// The files around the learner's code. None holds a path or a date: they are part of the solution
// commits, whose ids are the same on every machine.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Files, type Lesson, type Step, under } from "@pattern-katas/lesson";
import { learnerTsconfig, linkPackages, packageFolder } from "../toolchain.ts";

export const IGNORED = "node_modules\n.DS_Store\nThumbs.db\n.idea/\n*.swp\n*~\n";

export function projectFiles(root: string, lesson: Lesson): Files {
  const manifest = {
    name: `${lesson.id}-practice`,
    private: true,
    type: "module",
    scripts: { kata: "kata", test: "vitest run", typecheck: "tsc" },
  };
  return new Map([
    [".gitignore", IGNORED],
    ["package.json", `${JSON.stringify(manifest, null, 2)}\n`],
    ["tsconfig.json", learnerTsconfig()],
    // These two keep pnpm and vitest from taking the settings of a folder further up.
    ["pnpm-workspace.yaml", "verifyDepsBeforeRun: false\n"],
    [
      "vitest.config.js",
      "export default {\n  css: { postcss: {} },\n" +
        '  test: { server: { deps: { inline: ["/shared/service/src/"] } } },\n};\n',
    ],
  ]);
}

/** What the lesson puts in the folder at a step, the learner's code aside. */
export function stepFiles(lesson: Lesson, step: Step): Files {
  const brief = [
    `# ${lesson.title}, step ${step.number} of ${lesson.slugs.length}: ${step.title}`,
    step.brief,
    `<!-- pattern-katas ${lesson.id} ${step.slug} -->\n`,
  ];
  return new Map([...under("test", step.files), ["BRIEF.md", brief.join("\n\n")]]);
}

/** The last line of the brief says where the learner is, should all else be lost. */
export function readBriefMarker(dir: string): { lesson: string; step: string } | undefined {
  const path = join(dir, "BRIEF.md");
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  const [, lesson, step] = /<!-- pattern-katas (\S+) (\S+) -->/.exec(text) ?? [];
  return lesson && step ? { lesson, step } : undefined;
}

/** Types for the editor, and `kata`, `vitest` and `tsc` for package scripts and `npx`. */
export function linkTools(root: string, dir: string): void {
  linkPackages(root, dir);
  const bin = join(dir, "node_modules", ".bin");
  const tools = {
    kata: join(root, "shared", "kata", "bin", "kata.js"),
    vitest: join(packageFolder(root, "vitest"), "vitest.mjs"),
    tsc: join(packageFolder(root, "typescript"), "bin", "tsc"),
  };
  mkdirSync(bin, { recursive: true });
  for (const [name, entry] of Object.entries(tools)) {
    const launcher = `#!/usr/bin/env node\nimport(${JSON.stringify(pathToFileURL(entry).href)});\n`;
    writeLauncher(join(bin, name), launcher);
    writeLauncher(join(bin, `${name}.cmd`), `@node "%~dp0${name}" %*\r\n`);
  }
}

function writeLauncher(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  rmSync(path, { force: true }); // It may be a link, and its target is not ours to write.
  writeFileSync(path, text, { mode: 0o755 });
}

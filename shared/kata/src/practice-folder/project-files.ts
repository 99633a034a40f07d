// The files that make a practice folder a project. None holds a path or a date: they are part of the
// solution commits, whose ids are the same on every machine.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { learnerTsconfig } from "@pattern-katas/judge/running";
import type { Files, Lesson } from "@pattern-katas/lesson";
import { ifPossible } from "../disk.ts";
import { LAUNCHER } from "./launchers.ts";

export const IGNORED = "node_modules\n.DS_Store\nThumbs.db\n.idea/\n*.swp\n*~\n";

export const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
export const nameOf = (lessonId: string) => `${lessonId}-practice`;

const TESTS_TSCONFIG = `{
  // The tests use names that you have yet to write, so your editor is asked not to type-check them.
  "extends": "../tsconfig.json",
  "compilerOptions": { "noCheck": true },
  "include": ["."]
}
`;

const DEBUG_IN_VS_CODE = {
  name: "Debug the tests",
  type: "node",
  request: "launch",
  program: "${workspaceFolder}/node_modules/vitest/vitest.mjs",
  args: ["run", "--no-file-parallelism", "--test-timeout=0"],
  autoAttachChildProcesses: true,
  skipFiles: ["<node_internals>/**", "**/node_modules/**"],
  console: "integratedTerminal",
};

export function projectFiles({ id }: Lesson): Files {
  const repair = "node kata.js repair";
  const manifest = {
    name: nameOf(id),
    private: true,
    type: "module",
    // Without this, `npx kata` would look for a package of that name on the registry.
    bin: { kata: "kata.js" },
    // npm deletes the links in node_modules whenever it installs, and then runs `dependencies`.
    scripts: {
      kata: "node kata.js",
      pretest: repair,
      test: "vitest run",
      pretypecheck: repair,
      typecheck: "tsc",
      dependencies: repair,
    },
  };
  return new Map([
    [".gitignore", IGNORED],
    [".vscode/launch.json", json({ version: "0.2.0", configurations: [DEBUG_IN_VS_CODE] })],
    ["kata.js", LAUNCHER],
    ["package.json", json(manifest)],
    ["tsconfig.json", learnerTsconfig()],
    ["test/tsconfig.json", TESTS_TSCONFIG],
    // This keeps pnpm from taking the settings of a folder further up.
    ["pnpm-workspace.yaml", "verifyDepsBeforeRun: false\n"],
    ["vitest.config.js", 'export { default } from "@pattern-katas/kata/vitest-config";\n'],
  ]);
}

export function hasManifestOf(dir: string, lessonId: string): boolean {
  return readProjectFile(dir, "package.json")?.includes(JSON.stringify(nameOf(lessonId))) ?? false;
}

export function readProjectFile(dir: string, path: string): string | undefined {
  return ifPossible(() => readFileSync(join(dir, path), "utf8").replaceAll("\r\n", "\n"));
}

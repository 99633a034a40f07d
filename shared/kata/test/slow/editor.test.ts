// VS Code brings its own TypeScript, which is older than the course's.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { listLessons, loadLesson, writeFiles } from "@pattern-katas/lesson";
import { expect, onTestFinished, test } from "vitest";
import { projectFiles } from "../../src/practice-folder/project-files.ts";
import { linkPackages } from "../../src/toolchain.ts";
import { runIn } from "../support/installed.ts";
import { createWorld, root } from "../support/world.ts";

function startServer() {
  const entry = createRequire(import.meta.url).resolve("typescript-5/lib/tsserver.js");
  const server = spawn(process.execPath, [entry, "--disableAutomaticTypingAcquisition"]);
  onTestFinished(() => void server.kill());
  const waiting = new Map();
  createInterface({ input: server.stdout }).on("line", (line) => {
    const reply = line.startsWith("{") ? JSON.parse(line) : {};
    waiting.get(reply.request_seq)?.(reply.body);
  });
  return (command, args) =>
    new Promise((resolve) => {
      const seq = waiting.size + 1;
      waiting.set(seq, resolve);
      server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    });
}

async function errorsIn(ask, dir, files) {
  writeFiles(dir, files);
  linkPackages(root, dir);
  const paths = [...files.keys()]
    .filter((path) => /\.[jt]s$/.test(path))
    .map((it) => join(dir, it));
  await ask("updateOpen", { openFiles: paths.map((file) => ({ file, projectRootPath: dir })) });
  const errors = [];
  for (const file of paths) {
    for (const kind of ["syntactic", "semantic"]) {
      const found = await ask(`${kind}DiagnosticsSync`, { file });
      errors.push(...found.map(({ text }) => `${file}: ${text}`));
    }
  }
  for (const config of ["tsconfig.json", "test/tsconfig.json"]) {
    errors.push(
      ...(await ask("compilerOptionsDiagnostics-full", { projectFileName: join(dir, config) })),
    );
  }
  await ask("updateOpen", { closedFiles: paths });
  return errors;
}

/** The step's tests, beside the code that it starts from or the code that solves it. */
function folderAt(lesson, testsOf, codeOf) {
  const part = (number, folder) =>
    [...lesson.steps[number].files].filter(([path]) => path.startsWith(folder));
  return new Map([...projectFiles(lesson), ...part(codeOf, "src/"), ...part(testsOf, "test/")]);
}

test("tsserver 5.9 finds no error in any lesson's first folder or its last", async () => {
  const { top } = createWorld();
  const ask = startServer();
  await ask("compilerOptionsForInferredProjects", {
    options: { strict: true, module: "esnext", target: "es2022" },
  });

  for (const { id, slugs } of listLessons(root)) {
    const lesson = loadLesson(root, id);
    expect(await errorsIn(ask, join(top, id), folderAt(lesson, 1, 0))).toEqual([]);
    const solved = folderAt(lesson, slugs.length, slugs.length);
    expect(await errorsIn(ask, join(top, `${id}-solved`), solved)).toEqual([]);
  }

  const faulty = folderAt(loadLesson(root, "observer"), 1, 0).set(
    "src/x.ts",
    "export const x: 1 = 2;",
  );
  expect(await errorsIn(ask, join(top, "faulty"), faulty)).toHaveLength(1);
});

test("nor does our own compiler, in the source or the tests", () => {
  const world = createWorld({ lesson: "observer" });
  world.kataProcess("start observer", { env: { KATA_COURSE: root } });

  for (const project of [".", "test"]) {
    const result = runIn(world, ["node_modules/.bin/tsc", "-p", project], { cwd: world.dir });
    expect(result).toEqual({ code: 0, out: "", err: "" });
  }
});

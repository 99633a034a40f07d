import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "@pattern-katas/judge/runner";
import { type Lesson, LessonError, readFiles, stepAt, under } from "@pattern-katas/lesson";
import { Sandbox } from "../runner/sandbox.ts";

/** What the lesson's `demo` script prints. */
export function runDemo(root: string, lesson: Lesson): string {
  const entry = lesson.kind === "pattern" ? "src/demo.ts" : "demo.ts";
  const sandbox = new Sandbox(root);
  try {
    sandbox.put(
      lesson.kind === "pattern" ? readFiles(join(lesson.dir, "src"), "src/") : kataFiles(lesson),
    );
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", entry], {
      cwd: sandbox.dir,
      env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined },
      encoding: "utf8",
      timeout: LIMITS.seconds * 3000,
    });
    if (status === 0) return stdout.replaceAll("\r\n", "\n");
    const reason =
      /^\w*Error.*$/m.exec(stderr)?.[0] ?? "It did not end by itself, or gave no reason.";
    throw new LessonError(`${entry} fails. ${reason}`);
  } finally {
    sandbox.remove();
  }
}

function kataFiles(lesson: Lesson) {
  const finished = under("src", stepAt(lesson, lesson.slugs.length).files);
  return new Map([
    ["demo.ts", readFileSync(join(lesson.dir, "demo.ts"), "utf8")],
    ...[...finished].map(([path, text]) => [`assembled/finished/${path}`, text] as const),
  ]);
}

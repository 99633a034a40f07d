import { join } from "node:path";
import { readFiles } from "@pattern-katas/lesson";
import { vi } from "vitest";

// A demo takes a process of its own, so one whose code has been run before is not run again.
vi.mock("../../src/verify/demo.ts", async (original) => {
  const { runDemo } = await original();
  const printed = new Map();
  return {
    runDemo(root, lesson) {
      const code = [...readFiles(join(lesson.dir, "src")), ...lesson.steps.at(-1).files];
      const key = JSON.stringify([code, readFiles(lesson.dir).get("demo.ts")]);
      if (!printed.has(key)) printed.set(key, runDemo(root, lesson));
      return printed.get(key);
    },
  };
});

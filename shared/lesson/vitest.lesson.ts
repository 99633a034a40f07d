import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** By name, so that the output reads as the lesson: behaviour, the change request, the rest. */
class InLessonOrder extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) =>
      /\/(behaviour|change)\.test\.ts$/.test(moduleId) ? 0 : 1;
    return files.toSorted((a, b) => rank(a) - rank(b) || a.moduleId.localeCompare(b.moduleId));
  }
}

// What `pnpm test` uses inside one pattern or kata.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "assembled/[0-9]*/test/**/*.test.ts"],
    reporters: ["tree"],
    pool: "threads",
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    sequence: { sequencer: InLessonOrder },
  },
});

import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const SLOW = ["schemas", "model", "postgres", "transfer"];

const rank = ({ moduleId }: TestSpecification) =>
  SLOW.findIndex((name) => moduleId.endsWith(`/${name}.test.ts`));

/** A mutation run stops at the first failure, so most mutants need not wait for Postgres to start. */
class SlowLast extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return [-1, ...SLOW.keys()].flatMap((turn) => files.filter((file) => rank(file) === turn));
  }
}

// One process: starting one costs more than these tests do.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "examples/**/*.test.ts"],
    pool: "threads",
    isolate: false,
    maxWorkers: 1,
    sequence: { sequencer: SlowLast },
  },
});

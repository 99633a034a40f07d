import { defineConfig } from "vitest/config";

// One process: starting one costs more than these tests do.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "examples/**/*.test.ts"],
    pool: "threads",
    isolate: false,
    maxWorkers: 1,
  },
});

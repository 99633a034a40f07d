import { defineConfig } from "vitest/config";

// These tests run real git, vitest and tsc. The time limit is there to end a hang, not to measure
// speed. The files that one worker takes share its warm runner.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "slow" ? "test/slow/*.test.ts" : "test/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: mode === "slow" ? 600_000 : 180_000,
    hookTimeout: 60_000,
    isolate: false,
    maxWorkers: 2,
  },
}));

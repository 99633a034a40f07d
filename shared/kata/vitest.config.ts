import { defineConfig } from "vitest/config";

// These tests start the real command, which starts real git, vitest and tsc. The time limit is
// there to end a hang, not to measure speed.
export default defineConfig({
  test: { include: ["test/*.test.ts"], testTimeout: 180_000, maxWorkers: 2 },
});

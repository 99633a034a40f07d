import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/runtime/*.test.ts"],
    globalSetup: "test/runtime/support/build.ts",
    fileParallelism: false,
    // Limits for a hang, far above what a busy machine needs.
    testTimeout: 900_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});

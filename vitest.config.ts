import { defineConfig } from "vitest/config";

// Every pattern in one process. Starting a process costs far more than a lesson's tests do, and
// the shuffle proves that no test leans on what another left behind.
export default defineConfig({
  test: {
    include: ["patterns/*/test/**/*.test.ts"],
    pool: "threads",
    isolate: false,
    maxWorkers: 1,
    // Other packages are tested at the same time. The limit is there to end a hang.
    testTimeout: 60_000,
    sequence: { shuffle: true, seed: Number(process.env["SEED"] ?? 1) },
  },
});

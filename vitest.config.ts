import { defineConfig } from "vitest/config";

// Every pattern in one process. Starting a process costs far more than a lesson's tests do, and
// the shuffle proves that no test leans on what another left behind.
export default defineConfig({
  test: {
    include: ["patterns/*/test/**/*.test.ts"],
    pool: "threads",
    isolate: false,
    maxWorkers: 1,
    sequence: { shuffle: true, seed: Number(process.env["SEED"] ?? 1) },
  },
});

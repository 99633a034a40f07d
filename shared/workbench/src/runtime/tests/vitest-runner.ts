// Stands where vitest's own worker would, which expects Node and a server to talk to.
import { LIMITS } from "@pattern-katas/judge/runner";
import { testTimeouts } from "@pattern-katas/judge/running";
import type { ModuleRunner } from "vite/module-runner";
import { type SerializedConfig, TestRunner } from "vitest";
import { setSafeTimers, Traces } from "vitest/internal/browser";
import { ROOT } from "../specifiers.ts";

/** No snapshot is stored, just as none is in the command's temporary project. */
const snapshotEnvironment = {
  getVersion: () => "1",
  getHeader: () => "",
  resolvePath: async (path: string) => `${path}.snap`,
  readSnapshotFile: async () => null,
  saveSnapshotFile: async () => {},
  removeSnapshotFile: async () => {},
};

/** The fields that the runner and `vi` read, with vitest's defaults. */
const settings = {
  ...testTimeouts(LIMITS.seconds),
  root: ROOT,
  setupFiles: [],
  allowOnly: true,
  maxConcurrency: 5,
  tags: [],
  sequence: { hooks: "stack", setupFiles: "parallel", seed: 0 },
  expect: {},
  fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
  snapshotOptions: { updateSnapshot: "new", snapshotEnvironment },
  experimental: { viteModuleRunner: true, importDurations: { limit: 0 } },
};

/** `beforeFile` runs where a setup file would. */
export function vitestRunner(modules: ModuleRunner, beforeFile: (id: string) => void): TestRunner {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the rest is for vitest's server
  const config = settings as unknown as SerializedConfig;
  const state = {
    config,
    filepath: "",
    ctx: { pool: "threads" },
    environment: { name: "node" },
    evaluatedModules: modules.evaluatedModules,
    resolvingModules: new Set(),
    metaEnv: process.env,
    providedContext: {},
    rpc: { snapshotSaved() {} },
    onCleanup() {},
  };
  Object.defineProperty(globalThis, "__vitest_worker__", { value: state });
  setSafeTimers();

  const runner = new TestRunner(config);
  runner.__setTraces(new Traces({ enabled: false }));
  runner.importFile = (id) => {
    state.filepath = id;
    beforeFile(id);
    return modules.import(id);
  };
  return runner;
}

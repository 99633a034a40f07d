import { prepareTests } from "@pattern-katas/judge/in-tests";
import type { FileResult } from "@pattern-katas/judge/runner";
import { readThrown } from "@pattern-katas/judge/running";
import { afterEach, beforeEach, chai, expect, vi } from "vitest";
import { startTests } from "vitest/internal/browser";
import { output } from "../node/process.ts";
import { setImmediate } from "../node/timers.ts";
import { ROOT } from "../specifiers.ts";
import type { Line } from "./line.ts";
import { idOf, moduleRunnerFor } from "./module-runner.ts";
import { outcomeOf } from "./outcomes.ts";
import type { Job, Results } from "./protocol.ts";
import { stackReader } from "./stack.ts";
import { catchStrayErrors } from "./stray-errors.ts";
import { vitestRunner } from "./vitest-runner.ts";

const nextTurn = () => new Promise<void>((resolve) => setImmediate(() => resolve()));

export async function runTests({ modules, testFiles }: Job, line: Line): Promise<Results> {
  const stackOf = stackReader(modules);
  const read = (error: unknown) => readThrown(error, ROOT, stackOf);
  const strayErrors = catchStrayErrors();

  const runner = vitestRunner(moduleRunnerFor(modules), (id) => {
    // The rules load the code a second time, and what it prints has been shown once already.
    const isRepeat = id.startsWith(idOf("design/"));
    output.write = isRepeat ? () => {} : (text) => line.print(text);
    line.test = undefined;
    beforeEach(({ task: { name } }) => {
      line.test = name;
      line.send({ type: "test-started", name });
    });
    prepareTests({ afterEach, chai, expect });
  });

  const files: FileResult[] = [];
  for (const path of testFiles) {
    const collected = await startTests([idOf(path)], runner);
    files.push(...collected.map((file) => outcomeOf(path, file, read)));
    vi.resetConfig();
    vi.restoreAllMocks();
    // A browser reports a rejection in a task that it queues only at the end of this one.
    await nextTurn();
    await nextTurn();
  }
  return { files, strayErrors: strayErrors.map(read) };
}

import { NOTHING_RAN, type Run, type Runner } from "@pattern-katas/judge/runner";
import type { Files } from "@pattern-katas/lesson/model";
import { MEMORY_BYTES } from "../limits.ts";
import { type Compiler, CompilerGaveUp } from "./compiler.ts";
import type { TestWorkers } from "./test-workers.ts";

const CANCELLED: Run = { ...NOTHING_RAN, stopped: { why: "cancelled", during: undefined } };
const GAVE_UP: Run = { ...NOTHING_RAN, stopped: { why: "types", during: "checking the types" } };

/** Compiles the files, and then runs the tests while the types are checked. */
export class BrowserRunner implements Runner {
  readonly #compiler: Compiler;
  readonly #workers: TestWorkers;

  constructor(compiler: Compiler, workers: TestWorkers) {
    this.#compiler = compiler;
    this.#workers = workers;
  }

  async run(files: Files, testFiles: readonly string[], signal?: AbortSignal): Promise<Run> {
    if (signal?.aborted) return CANCELLED;
    const end = new AbortController();
    const cancelled = new Promise<Run>((resolve) => {
      signal?.addEventListener("abort", () => resolve(CANCELLED), { signal: end.signal });
    });
    try {
      return await Promise.race([this.#run(files, testFiles, end.signal), cancelled]);
    } catch (error) {
      if (error instanceof CompilerGaveUp) return GAVE_UP;
      throw error;
    } finally {
      end.abort();
    }
  }

  async #run(files: Files, testFiles: readonly string[], signal: AbortSignal): Promise<Run> {
    const [modules, packs] = await Promise.all([
      this.#compiler.ask(files, (api) => api.compile(files), signal),
      this.#workers.downloadFor(files),
    ]);
    const [tests, types] = await Promise.all([
      this.#workers.run({ modules, testFiles }, packs, signal),
      this.#compiler.ask(files, (api) => api.check(files), signal),
    ]);
    return { ...NOTHING_RAN, ...tests, ...types, memoryBytes: MEMORY_BYTES };
  }
}

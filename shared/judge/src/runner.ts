// What the judge asks of whatever runs the code. A runner reports facts, and words none of them.
import type { Files } from "@pattern-katas/lesson/model";

export const LIMITS = { seconds: 10, outputBytes: 1024 ** 2, memoryBytes: 1024 ** 3 } as const;

export interface Runner {
  /** Type-checks `src/` and `uses/`, and runs `testFiles` in the order given, all in one global scope. */
  run(files: Files, testFiles: readonly string[], signal?: AbortSignal): Promise<Run>;
}

export interface Run {
  readonly files: readonly FileResult[];
  readonly syntaxErrors: readonly Diagnostic[];
  readonly typeErrors: readonly Diagnostic[];
  /** Thrown outside any test, with nothing to catch them. */
  readonly strayErrors: readonly Thrown[];
  /** What the code printed, in order, up to the end or to the moment that it was stopped. */
  readonly output: readonly Printed[];
  /** The time limit, if this runner lets it be changed. `raise` says how, such as "set X". */
  readonly limit?: { readonly seconds: number; readonly raise: string };
  /** The memory limit, if this runner's is lower than the usual one. */
  readonly memoryBytes?: number;
  /** The machine gave the run so little of its time that a time-out says nothing of the code. */
  readonly wasStarved?: boolean;
  /** Set if the run was ended from outside. `during` is the test that had last begun. */
  readonly stopped?: { readonly why: Stop; readonly during: string | undefined };
}

export interface Printed {
  /** Undefined for what was printed outside any test. */
  readonly test: string | undefined;
  readonly text: string;
}

export type Stop =
  | "time"
  | "types"
  | "busy"
  | "output"
  | "memory"
  | "crash"
  | "tampering"
  | "cancelled";

export interface FileResult {
  readonly path: string;
  /** From loading the file or from a suite. */
  readonly errors: readonly Thrown[];
  readonly tests: readonly TestResult[];
}

export interface TestResult {
  /** The outermost `describe`, or "". */
  readonly suite: string;
  readonly name: string;
  readonly passed: boolean;
  readonly error?: Thrown;
  /** What the test left in `task.meta.kata`. */
  readonly note?: string;
}

export interface Place {
  /** Relative, such as "src/index.ts". */
  readonly file: string;
  readonly line: number;
}

export interface Diagnostic extends Place {
  readonly code: number;
  readonly text: string;
}

/** Code can throw anything, so any of these may be missing. */
export interface Thrown {
  readonly name?: string;
  readonly message?: string;
  /** The two sides of a comparison, as text. */
  readonly actual?: string;
  readonly expected?: string;
  /** The statement that a database refused. */
  readonly sql?: string;
  readonly cause?: Thrown;
  /** The stack within the files that were run, innermost first. */
  readonly stack: readonly Place[];
}

export const NOTHING_RAN: Run = {
  files: [],
  syntaxErrors: [],
  typeErrors: [],
  strayErrors: [],
  output: [],
};

/** What the runner and its host process say to each other. */
import type { Run } from "@pattern-katas/judge/runner";

/** The channel on which a test thread names the test it is about to start. */
export const PROGRESS_CHANNEL = "kata:test-started";

export const NO_SQLITE = "kata: libsql did not load";

export type Results = Omit<Run, "output" | "stopped">;

/** Paths are relative to the sandbox. */
export interface Changes {
  readonly created: readonly string[];
  readonly changed: readonly string[];
  readonly deleted: readonly string[];
}

export interface Request extends Changes {
  readonly testFiles: readonly string[];
}

export type Reply =
  | { readonly type: "ready" }
  | { readonly type: "test-started"; readonly name: string }
  | { readonly type: "out-of-memory" }
  | { readonly type: "time-spent"; readonly spentMs: number }
  | {
      readonly type: "results";
      readonly results: Results;
      readonly memoryBytes: number;
      readonly spentMs: number;
    };

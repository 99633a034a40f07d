/** What the runner and its host process say to each other. */

export const LIMITS = { seconds: 10, outputBytes: 1024 ** 2, memoryBytes: 1024 ** 3 } as const;

/** The channel on which a test thread names the test it is about to start. */
export const PROGRESS_CHANNEL = "kata:test-started";

export interface Failure {
  readonly name: string;
  readonly message: string;
  /** File and line, such as "test/is-prime.test.ts:21". */
  readonly at?: string;
}

export interface TestOutcome {
  readonly file: string;
  /** The outermost `describe`, or "". */
  readonly suite: string;
  readonly name: string;
  readonly failure?: Failure;
}

export interface Results {
  readonly tests: readonly TestOutcome[];
  /** Whatever is wrong outside a test: types, loading, a limit that was reached. */
  readonly problems: readonly Failure[];
}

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
  | { readonly type: "results"; readonly results: Results; readonly memoryBytes: number };

// What the page and a test worker say to each other.
import type { Printed, Run } from "@pattern-katas/judge/runner";
import type { Modules } from "../compiler/protocol.ts";

export interface Job {
  readonly modules: Modules;
  readonly testFiles: readonly string[];
}

export type Order =
  | { readonly type: "load"; readonly scripts: readonly string[] }
  | { readonly type: "run"; readonly job: Job };

export type Results = Pick<Run, "files" | "strayErrors">;

export type Reply =
  | { readonly type: "began" }
  | { readonly type: "test-started"; readonly name: string }
  | ({ readonly type: "printed" } & Printed)
  | { readonly type: "stopped"; readonly why: "output" | "memory" | "crash" }
  | ({ readonly type: "results" } & Results);

/** What the script of a pack exports. */
export interface PackExports {
  /** By specifier. Each module is evaluated when it is first asked for. */
  readonly modules: Record<string, () => object>;
  /** To be awaited before any of them is used. */
  readonly prepare?: () => Promise<void>;
}

// What the page needs of the part that compiles and runs code.
import type { Runner } from "@pattern-katas/judge/runner";
import type { Files } from "@pattern-katas/lesson/model";

export interface Runtime {
  /** For the judge. It takes one run at a time. */
  readonly runner: Runner;
  /** For the editor. Each takes all of `src/`, and answers once the type checker has arrived. */
  readonly language: Language;
}

export interface Language {
  complete(files: Files, path: string, offset: number): Promise<Completion[]>;
  hover(files: Files, path: string, offset: number): Promise<Span | undefined>;
  problems(files: Files, path: string): Promise<Span[]>;
}

export interface Completion {
  readonly label: string;
  /** TypeScript's own word, such as "method" or "const". */
  readonly kind: string;
  /** Lower comes first. */
  readonly rank: number;
}

export interface Span {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** Bytes of the downloads that have begun, before compression. */
export type OnProgress = (loaded: number, total: number) => void;

import type { Files } from "@pattern-katas/lesson";
import type { Install } from "../context.ts";
import { HostProcess, type Report } from "./host-process.ts";
import type { Failure } from "./protocol.ts";

export type { Report };

/** Runs tests and the type checker on a set of files, one run at a time, staying warm between. */
export class Runner {
  readonly #install: Install;
  #host: HostProcess;

  /** The host starts at once, and loads vitest while the caller gets the files together. */
  constructor(install: Install) {
    this.#install = install;
    this.#host = new HostProcess(install);
  }

  run(files: Files, signal?: AbortSignal): Promise<Report> {
    if (!this.#host.alive) {
      this.#host.kill();
      this.#host = new HostProcess(this.#install);
    }
    return this.#host.run(files, signal);
  }

  close(): void {
    this.#host.kill();
  }
}

export async function withRunner<T>(
  install: Install,
  use: (runner: Runner) => Promise<T>,
): Promise<T> {
  const runner = install.runner ?? new Runner(install);
  try {
    return await use(runner);
  } finally {
    runner.close();
  }
}

export function failuresOf({ problems, tests }: Report): Failure[] {
  return [...problems, ...tests.flatMap(({ failure }) => failure ?? [])];
}

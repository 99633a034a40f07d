import type { Run, Runner } from "@pattern-katas/judge/runner";
import type { Files } from "@pattern-katas/lesson";
import type { Install } from "../install.ts";
import { HostProcess } from "./host-process.ts";

/** Runs tests and the type checker on a set of files, one run at a time, staying warm between. */
export class NodeRunner implements Runner {
  readonly #install: Install;
  #host: HostProcess | undefined;

  constructor(install: Install) {
    this.#install = install;
  }

  /** Starts the host, so that it loads vitest while the caller gets the files together. */
  warmUp(): HostProcess {
    if (!this.#host?.alive) {
      this.close();
      this.#host = new HostProcess(this.#install);
    }
    return this.#host;
  }

  run(files: Files, testFiles: readonly string[], signal?: AbortSignal): Promise<Run> {
    return this.warmUp().run(files, testFiles, signal);
  }

  close(): void {
    this.#host?.kill();
  }
}

import { Worker } from "node:worker_threads";
import type { Photo } from "../refactored/index.ts";

/** A resizer on a real thread, which starts on first use and again after a crash. */
export class ResizerThread {
  #thread?: Worker;
  #stopped = false;
  #job?: { resolve(thumbnail: Photo): void; reject(error: unknown): void };

  /** One photo at a time, which a pool guarantees. So a reply needs no id to match it up. */
  readonly resize = async (photo: Photo): Promise<Photo> => {
    if (this.#stopped) throw new Error("This thread was stopped. Make a new ResizerThread.");
    if (this.#job) throw new Error("This thread is busy. Use it through a pool.");
    try {
      return await new Promise((resolve, reject) => {
        this.#job = { resolve, reject };
        (this.#thread ??= this.#start()).postMessage(photo);
      });
    } finally {
      this.#job = undefined;
    }
  };

  /** An idle thread keeps the process alive until this is called. Later photos are refused. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#thread?.terminate();
  }

  #start(): Worker {
    // A thread inherits Node's flags by default, and would load this process's loader for nothing.
    const thread = new Worker(new URL("./shrink.mjs", import.meta.url), { execArgv: [] });
    let failure: unknown = new Error("The thread was stopped before it answered.");
    thread.on("message", (thumbnail: Photo) => this.#job?.resolve(thumbnail));
    thread.on("error", (error) => (failure = error));
    thread.on("exit", () => {
      this.#thread = undefined;
      this.#job?.reject(failure);
    });
    return thread;
  }
}

import type { Worker } from "node:worker_threads";

const TICK_MS = 50;

/**
 * Counts the time that a run is answerable for: while it computes, and while its code waits. Time
 * in which the machine was serving other programs, or was asleep, is left out.
 */
export class RunClock {
  #spentMs = 0;
  #isTypeChecking = true;
  #last: Reading;
  readonly #thread: () => Worker | undefined;
  readonly #timer: NodeJS.Timeout;

  constructor(thread: () => Worker | undefined, onTick: (spentMs: number) => void) {
    this.#thread = thread;
    this.#last = this.#read();
    this.#timer = setInterval(() => onTick(this.#tick()), TICK_MS);
  }

  /** The type checker is another process, and waiting for it is not the code's time. */
  typesAreChecked(): void {
    this.#isTypeChecking = false;
  }

  stop(): number {
    clearInterval(this.#timer);
    return this.#tick();
  }

  #tick(): number {
    const [before, now] = [this.#last, this.#read()];
    const elapsed = now.wall - before.wall;
    const isSameThread = now.thread === before.thread;
    const wereBothIdle = Math.min(now.idle - before.idle, now.threadIdle - before.threadIdle);
    const waited = isSameThread && !this.#isTypeChecking ? Math.min(wereBothIdle, 2 * TICK_MS) : 0;
    this.#spentMs += Math.min(now.cpu - before.cpu + Math.max(waited, 0), elapsed);
    this.#last = now;
    return this.#spentMs;
  }

  #read(): Reading {
    const { user, system } = process.cpuUsage();
    const thread = this.#thread();
    return {
      wall: performance.now(),
      cpu: (user + system) / 1000,
      idle: performance.eventLoopUtilization().idle,
      thread,
      threadIdle: thread?.performance.eventLoopUtilization().idle ?? 0,
    };
  }
}

interface Reading {
  readonly wall: number;
  readonly cpu: number;
  readonly idle: number;
  readonly thread: Worker | undefined;
  readonly threadIdle: number;
}

// What Node's timer functions return, where a browser's return a number.
import { bound } from "./async-context.ts";

const browser = { set: setTimeout.bind(globalThis), clear: clearTimeout.bind(globalThis) };
const LONGEST_MS = 2 ** 31 - 1;

// Each message is a task of its own, with none of the delay that a browser adds to nested timers.
const { port1, port2 } = new MessageChannel();
const postTask = port2.postMessage.bind(port2);
const tasks = new Map<number, () => void>();
let lastId = 0;

port1.onmessage = ({ data: id }: MessageEvent<number>) => {
  const task = tasks.get(id);
  tasks.delete(id);
  task?.();
};

/** Nothing keeps a worker alive or lets it end, so `ref` and `unref` are only remembered. */
abstract class Handle {
  protected readonly id = ++lastId;
  #hasRef = true;

  abstract close(): this;

  ref(): this {
    this.#hasRef = true;
    return this;
  }

  unref(): this {
    this.#hasRef = false;
    return this;
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  protected enqueue(task: () => void): void {
    tasks.set(this.id, task);
    postTask(this.id);
  }
}

export class Immediate extends Handle {
  constructor(callback: () => void) {
    super();
    this.enqueue(bound(callback));
  }

  close(): this {
    tasks.delete(this.id);
    return this;
  }
}

export class Timeout extends Handle {
  /** Those that are waiting, since code may keep only the number. */
  static readonly byId = new Map<number, Timeout>();
  readonly #fire: () => void;
  readonly #ms: number;
  #timer: ReturnType<typeof browser.set> | undefined;

  constructor(callback: () => void, ms: unknown, repeats: boolean) {
    super();
    this.#ms = Number(ms) >= 1 && Number(ms) <= LONGEST_MS ? Number(ms) : 1;
    this.#fire = bound(() => {
      if (repeats) this.refresh();
      else this.close();
      callback();
    });
    this.refresh();
  }

  refresh(): this {
    this.close();
    Timeout.byId.set(this.id, this);
    this.#timer = browser.set(() => this.enqueue(this.#fire), this.#ms);
    return this;
  }

  close(): this {
    browser.clear(this.#timer);
    tasks.delete(this.id);
    Timeout.byId.delete(this.id);
    return this;
  }

  [Symbol.toPrimitive](): number {
    return this.id;
  }
}

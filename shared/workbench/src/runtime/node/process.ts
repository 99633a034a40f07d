import { ROOT } from "../specifiers.ts";
import { bound } from "./async-context.ts";
import EventEmitter from "./events.ts";

/** Where both streams lead. */
export const output = { write(_text: string): void {} };

const now = performance.now.bind(performance);
const enqueue = queueMicrotask.bind(globalThis);

function stream() {
  return Object.assign(new EventEmitter(), {
    isTTY: false,
    write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
      output.write(typeof chunk === "string" ? chunk : new TextDecoder().decode(chunk));
      const done = rest.at(-1);
      if (typeof done === "function") Reflect.apply(done, undefined, []);
      return true;
    },
  });
}

const nanoseconds = () => BigInt(Math.round(now() * 1e6));

function hrtime([seconds, rest]: readonly [number, number] = [0, 0]): [number, number] {
  const since = Number(nanoseconds()) - seconds * 1e9 - rest;
  return [Math.floor(since / 1e9), since % 1e9];
}

const env: Record<string, string | undefined> = { NODE_ENV: "test", NO_COLOR: "1", VITEST: "true" };

export const process = Object.assign(new EventEmitter(), {
  env,
  argv: ["node"],
  pid: 1,
  platform: "linux",
  // Empty, or packages would go looking for the rest of Node.
  versions: {},
  stdout: stream(),
  stderr: stream(),
  cwd: () => ROOT,
  uptime: () => now() / 1000,
  hrtime: Object.assign(hrtime, { bigint: nanoseconds }),
  nextTick<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): void {
    enqueue(bound(() => callback(...args)));
  },
  emitWarning: (warning: unknown) => output.write(`Warning: ${String(warning)}\n`),
  /** In vitest's words, since it too will not let a test end the process. */
  exit(code?: number): never {
    throw new Error(`process.exit unexpectedly called with "${code ?? 0}"`);
  },
});

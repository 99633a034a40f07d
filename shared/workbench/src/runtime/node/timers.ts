import { Immediate, Timeout } from "./timer-handles.ts";

type Callback<Args extends unknown[]> = (...args: Args) => void;

export function setTimeout<Args extends unknown[]>(
  run: Callback<Args>,
  ms?: number,
  ...args: Args
) {
  return new Timeout(() => run(...args), ms, false);
}

export function setInterval<Args extends unknown[]>(
  run: Callback<Args>,
  ms?: number,
  ...args: Args
) {
  return new Timeout(() => run(...args), ms, true);
}

export function setImmediate<Args extends unknown[]>(run: Callback<Args>, ...args: Args) {
  return new Immediate(() => run(...args));
}

export function clearTimeout(timer: unknown): void {
  if (timer instanceof Timeout || timer instanceof Immediate) timer.close();
  else if (typeof timer !== "object") Timeout.byId.get(Number(timer))?.close();
}

export { clearTimeout as clearImmediate, clearTimeout as clearInterval };

const promisified = Symbol.for("nodejs.util.promisify.custom");
Object.assign(setTimeout, {
  [promisified]: (ms?: number, value?: unknown) =>
    new Promise((resolve) => setTimeout(resolve, ms, value)),
});
Object.assign(setImmediate, {
  [promisified]: (value?: unknown) => new Promise((resolve) => setImmediate(resolve, value)),
});

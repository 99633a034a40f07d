import { bound, currentContext, enter, within } from "./async-context.ts";

export class AsyncLocalStorage<Store> {
  /** A context holds a key, and the store is found by that, which keeps its type. */
  #stores = new WeakMap<object, Store>();

  static bind = bound;

  static snapshot() {
    return bound(<Args extends unknown[]>(work: (...args: Args) => unknown, ...args: Args) =>
      work(...args),
    );
  }

  getStore(): Store | undefined {
    const key = currentContext().get(this);
    return key && this.#stores.get(key);
  }

  enterWith(store: Store): void {
    const key = {};
    this.#stores.set(key, store);
    enter(new Map(currentContext()).set(this, key));
  }

  run<Args extends unknown[], Result>(
    store: Store,
    work: (...args: Args) => Result,
    ...args: Args
  ) {
    return within(currentContext(), () => {
      this.enterWith(store);
      return work(...args);
    });
  }

  exit<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args): Result {
    const context = new Map(currentContext());
    context.delete(this);
    return within(context, () => work(...args));
  }

  disable(): void {
    this.#stores = new WeakMap();
  }
}

export class AsyncResource {
  readonly #context = currentContext();

  static bind = bound;

  runInAsyncScope<Args extends unknown[], Result>(
    work: (...args: Args) => Result,
    self?: unknown,
    ...args: Args
  ): Result {
    return within(this.#context, () => work.apply(self, args));
  }

  bind<Args extends unknown[], Result>(work: (...args: Args) => Result) {
    return within(this.#context, () => bound(work));
  }
}

import type { Store } from "./store.ts";

/** Base decorator: the plain wrapper. It is a store, holds a store, and passes every call on. */
export class StoreWrapper implements Store {
  readonly #inner: Store;

  constructor(inner: Store) {
    this.#inner = inner;
  }

  save(id: string, text: string): Promise<void> {
    return this.#inner.save(id, text);
  }

  load(id: string): Promise<string | undefined> {
    return this.#inner.load(id);
  }

  remove(id: string): Promise<void> {
    return this.#inner.remove(id);
  }
}

/** Cache: holds at most `maxSize` entries, and drops the oldest to make room. */
export class LruCache<Entry extends object> {
  readonly #entries = new Map<string, Entry>();
  readonly #maxSize: number;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  get(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  set(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
    // Look for the first key only when full: the search passes over recently deleted entries.
    if (this.#entries.size <= this.#maxSize) return;
    for (const stalest of this.#entries.keys()) {
      this.#entries.delete(stalest);
      break;
    }
  }

  /** Removes that entry, but not a newer one that has since taken its key. */
  forget(key: string, entry: Entry): void {
    if (this.#entries.get(key) === entry) this.#entries.delete(key);
  }
}

/** Cache: holds at most `maxSize` entries, and drops the least recently used to make room. */
export class LruCache<Entry extends object> {
  // A Map keeps insertion order, so putting an entry back on each use leaves the stalest first.
  readonly #entries = new Map<string, Entry>();
  readonly #maxSize: number;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  get(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.set(key, entry);
    return entry;
  }

  set(key: string, entry: Entry): void {
    this.#entries.delete(key);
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

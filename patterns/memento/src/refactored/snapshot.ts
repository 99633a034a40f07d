/** Memento: a sealed copy. Anyone may keep it, and only the holder of its key can read it. */
export class Snapshot<Contents> {
  readonly #key: symbol;
  readonly #contents: Contents;

  constructor(key: symbol, contents: Contents) {
    this.#key = key;
    this.#contents = structuredClone(contents);
  }

  open(key: symbol): Contents {
    if (key !== this.#key) {
      throw new Error("This snapshot is of something else. Restore it where it was saved.");
    }
    // Copy on the way out too: the same snapshot may be opened again.
    return structuredClone(this.#contents);
  }
}

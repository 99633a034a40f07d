export type Trouble = "full" | "blocked" | "newer";

/**
 * `localStorage`, which has saved a key before the page can be reloaded. What it will not take is
 * held in memory, and offered to it again at every write.
 */
export class Shelf {
  readonly #open: () => Storage;
  readonly #unsaved = new Map<string, string>();
  #trouble: Trouble | undefined;

  /** Even naming `localStorage` throws, where it is blocked. */
  constructor(open: () => Storage) {
    this.#open = open;
    this.#attempt((storage) => {
      storage.setItem("pattern-katas", "");
      storage.removeItem("pattern-katas");
    });
  }

  get trouble(): Trouble | undefined {
    return this.#trouble;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  /** From now on nothing is written, so work from a newer version stays whole. */
  leaveAlone(): void {
    this.#trouble = "newer";
  }

  get(key: string): string | undefined {
    return this.#unsaved.get(key) ?? this.#read((storage) => storage.getItem(key) ?? undefined);
  }

  keys(prefix: string): string[] {
    const stored = this.#read((storage) =>
      Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? ""),
    );
    return [...new Set([...(stored ?? []), ...this.#unsaved.keys()])].filter((key) =>
      key.startsWith(prefix),
    );
  }

  set(key: string, text: string): void {
    this.#unsaved.delete(key);
    this.#unsaved.set(key, text);
    this.#flush();
  }

  remove(key: string): void {
    this.#unsaved.delete(key);
    this.#attempt((storage) => storage.removeItem(key));
    this.#flush();
  }

  /** In order, stopping at a refusal: code is never replaced unless its attempt has been stored. */
  #flush(): void {
    this.#attempt((storage) => {
      for (const [key, text] of this.#unsaved) {
        storage.setItem(key, text);
        this.#unsaved.delete(key);
      }
    });
  }

  #attempt(write: (storage: Storage) => void): void {
    if (this.#trouble === "newer") return;
    try {
      write(this.#open());
      this.#trouble = undefined;
    } catch (error) {
      const isFull = error instanceof Error && /quota/i.test(error.name);
      this.#trouble = isFull ? "full" : "blocked";
    }
  }

  #read<T>(read: (storage: Storage) => T): T | undefined {
    try {
      return read(this.#open());
    } catch {
      return undefined;
    }
  }
}

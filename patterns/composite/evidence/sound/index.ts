export type Item = {
  readonly name: string;
  size(): number;
  fileCount(): number;
  contains(target: Item): boolean;
};

export class StoredFile {
  readonly name: string;
  readonly bytes: number;

  constructor(name: string, bytes: number) {
    if (!Number.isSafeInteger(bytes) || bytes < 0) {
      throw new RangeError(`"${name}" cannot have ${bytes} bytes. Give a whole number, 0 or more.`);
    }
    this.name = name;
    this.bytes = bytes;
  }

  size(): number {
    return this.bytes;
  }

  fileCount(): number {
    return 1;
  }

  contains(_target: unknown): boolean {
    return false;
  }
}

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, Item>();

  constructor(name: string) {
    this.name = name;
  }

  size(): number {
    return this.#sum((item) => item.size());
  }

  fileCount(): number {
    return this.#sum((item) => item.fileCount());
  }

  #sum(measure: (item: Item) => number): number {
    return Array.from(this.#entries.values(), measure).reduce((a, b) => a + b, 0);
  }

  contains(target: Item): boolean {
    return [...this.#entries.values()].some((entry) => entry === target || entry.contains(target));
  }

  add(entry: Item): this {
    if (entry === this || entry.contains(this)) {
      throw new Error(`"${entry.name}" would be inside itself. Add it somewhere outside it.`);
    }
    if (this.#entries.has(entry.name)) {
      throw new Error(`"${this.name}" already has "${entry.name}". Remove that one first.`);
    }
    this.#entries.set(entry.name, entry);
    return this;
  }

  remove(name: string): boolean {
    return this.#entries.delete(name);
  }
}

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
  contains(_target: Entry): boolean {
    return false;
  }
}

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, Entry>();

  constructor(name: string) {
    this.name = name;
  }

  size(): number {
    return this.#usage().bytes;
  }

  fileCount(): number {
    return this.#usage().files;
  }

  #usage() {
    const usage = { bytes: 0, files: 0 };
    for (const entry of this.#entries.values()) {
      usage.bytes += entry.size();
      usage.files += entry.fileCount();
    }
    return usage;
  }

  contains(target: Entry): boolean {
    return [...this.#entries.values()].some((entry) => entry === target || entry.contains(target));
  }

  add(entry: Entry): this {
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

export type Entry = {
  name: string;
  size(): number;
  fileCount(): number;
  contains(target: Entry): boolean;
};

import { StoredFile } from "./stored-file.ts";

export type { Entry } from "./entry.ts";
export { StoredFile };

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, StoredFile | Folder>();

  constructor(name: string) {
    this.name = name;
  }

  size(): number {
    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry.size();
    }
    return total;
  }

  fileCount(): number {
    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry instanceof Folder ? entry.fileCount() : 1;
    }
    return total;
  }

  contains(target: StoredFile | Folder): boolean {
    return [...this.#entries.values()].some(
      (entry) => entry === target || (entry instanceof Folder && entry.contains(target)),
    );
  }

  add(entry: StoredFile | Folder): this {
    if (entry === this || (entry instanceof Folder && entry.contains(this))) {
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

import type { Entry } from "./entry.ts";

/** Composite: an entry made of entries, which answers each question by passing it on. */
export class Folder implements Entry {
  readonly name: string;
  readonly #entries = new Map<string, Entry>();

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
      total += entry.fileCount();
    }
    return total;
  }

  contains(target: Entry): boolean {
    return [...this.#entries.values()].some((entry) => entry === target || entry.contains(target));
  }

  add(entry: Entry): this {
    // In a loop, none of the three questions above would ever reach a file and stop.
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

export interface User {
  readonly id: string;
  readonly name: string;
}

/** Receiver: holds the users and the rules about them, and knows nothing of undo. */
export class Directory {
  readonly #names = new Map<string, string>();

  add(id: string, name: string): void {
    if (this.#names.has(id)) throw new Error(`The id "${id}" is taken. Choose another.`);
    this.#names.set(id, name);
  }

  rename(id: string, name: string): void {
    this.#nameOf(id);
    this.#names.set(id, name);
  }

  remove(id: string): void {
    this.#nameOf(id);
    this.#names.delete(id);
  }

  users(): User[] {
    return [...this.#names]
      .map(([id, name]) => ({ id, name }))
      .toSorted((a, b) => a.id.localeCompare(b.id));
  }

  #nameOf(id: string): string {
    const name = this.#names.get(id);
    if (name === undefined)
      throw new Error(`No user has the id "${id}". Check it against users().`);
    return name;
  }
}

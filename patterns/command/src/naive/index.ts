export interface User {
  readonly id: string;
  readonly name: string;
}

export type Action =
  | { readonly type: "create"; readonly id: string; readonly name: string }
  | { readonly type: "rename"; readonly id: string; readonly name: string }
  | { readonly type: "delete"; readonly id: string };

export class AdminConsole {
  readonly #names = new Map<string, string>();

  handle(action: Action): void {
    const { id } = action;
    switch (action.type) {
      case "create":
        if (this.#names.has(id)) throw new Error(`The id "${id}" is taken. Choose another.`);
        this.#names.set(id, action.name);
        break;
      case "rename":
        if (!this.#names.has(id)) throw noSuchUser(id);
        this.#names.set(id, action.name);
        break;
      case "delete":
        if (!this.#names.delete(id)) throw noSuchUser(id);
        break;
      default:
        throw new TypeError('Unknown action type. Use "create", "rename" or "delete".');
    }
  }

  users(): User[] {
    return [...this.#names]
      .map(([id, name]) => ({ id, name }))
      .toSorted((a, b) => a.id.localeCompare(b.id));
  }
}

function noSuchUser(id: string): Error {
  return new Error(`No user has the id "${id}". Check it against users().`);
}

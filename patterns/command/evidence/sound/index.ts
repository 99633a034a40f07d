import { createRunner, type Command } from "./runner.ts";

export { macro } from "./runner.ts";

export interface User {
  readonly id: string;
  readonly name: string;
}

export type Action =
  | { readonly type: "create"; readonly id: string; readonly name: string }
  | { readonly type: "rename"; readonly id: string; readonly name: string }
  | { readonly type: "delete"; readonly id: string };

export class AdminConsole {
  readonly runner = createRunner();
  readonly #names = new Map<string, string>();

  handle(action: Action): void {
    this.runner.run(this.commandFor(action));
  }

  commandFor(action: Action): Command {
    switch (action.type) {
      case "create":
        return this.#change(action.id, action.name, mustBeFree);
      case "rename":
        return this.#change(action.id, action.name, mustExist);
      case "delete":
        return this.#change(action.id, undefined, mustExist);
      default:
        throw new TypeError('Unknown action type. Use "create", "rename" or "delete".');
    }
  }

  users(): User[] {
    return [...this.#names]
      .map(([id, name]) => ({ id, name }))
      .toSorted((a, b) => a.id.localeCompare(b.id));
  }

  #change(id: string, name: string | undefined, check: typeof mustExist): Command {
    const replaced: (string | undefined)[] = [];
    const write = (value: string | undefined) => {
      if (value === undefined) this.#names.delete(id);
      else this.#names.set(id, value);
    };
    return {
      execute: () => {
        check(id, this.#names.has(id));
        replaced.push(this.#names.get(id));
        write(name);
      },
      undo: () => {
        if (replaced.length > 0) write(replaced.pop());
      },
    };
  }
}

function mustBeFree(id: string, exists: boolean): void {
  if (exists) throw new Error(`The id "${id}" is taken. Choose another.`);
}

function mustExist(id: string, exists: boolean): void {
  if (!exists) throw new Error(`No user has the id "${id}". Check it against users().`);
}

import { Directory, type User } from "./directory.ts";

export { Directory, type User };

export type Action =
  | { readonly type: "create"; readonly id: string; readonly name: string }
  | { readonly type: "rename"; readonly id: string; readonly name: string }
  | { readonly type: "delete"; readonly id: string };

export class AdminConsole {
  readonly #directory = new Directory();

  handle(action: Action): void {
    switch (action.type) {
      case "create":
        return this.#directory.add(action.id, action.name);
      case "rename":
        return this.#directory.rename(action.id, action.name);
      case "delete":
        return this.#directory.remove(action.id);
      default:
        throw new TypeError('Unknown action type. Use "create", "rename" or "delete".');
    }
  }

  users(): User[] {
    return this.#directory.users();
  }
}

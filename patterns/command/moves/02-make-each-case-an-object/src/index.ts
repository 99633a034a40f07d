import { Directory, type User } from "./directory.ts";
import { CreateUser, DeleteUser, RenameUser } from "./user-commands.ts";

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
        return new CreateUser(this.#directory, action.id, action.name).execute();
      case "rename":
        return new RenameUser(this.#directory, action.id, action.name).execute();
      case "delete":
        return new DeleteUser(this.#directory, action.id).execute();
      default:
        throw new TypeError('Unknown action type. Use "create", "rename" or "delete".');
    }
  }

  users(): User[] {
    return this.#directory.users();
  }
}

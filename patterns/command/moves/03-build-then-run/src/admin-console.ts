import type { Command } from "./command.ts";
import { Directory, type User } from "./directory.ts";
import { CreateUser, DeleteUser, RenameUser } from "./user-commands.ts";

export type Action =
  | { readonly type: "create"; readonly id: string; readonly name: string }
  | { readonly type: "rename"; readonly id: string; readonly name: string }
  | { readonly type: "delete"; readonly id: string };

/** Client: turns an action into a command that is bound to this console's directory. */
export class AdminConsole {
  readonly #directory = new Directory();

  handle(action: Action): void {
    this.commandFor(action).execute();
  }

  commandFor(action: Action): Command {
    switch (action.type) {
      case "create":
        return new CreateUser(this.#directory, action.id, action.name);
      case "rename":
        return new RenameUser(this.#directory, action.id, action.name);
      case "delete":
        return new DeleteUser(this.#directory, action.id);
      default:
        throw new TypeError('Unknown action type. Use "create", "rename" or "delete".');
    }
  }

  users(): User[] {
    return this.#directory.users();
  }
}

import { type Action, type Command, Directory, type User } from "../refactored/index.ts";
import { Runner } from "../refactored/runner.ts";
import { commandFor, undoable } from "./index.ts";

export { macro } from "../refactored/index.ts";

/** Functions replace the three command classes. The runner and the macro need no change. */
export class AdminConsole {
  readonly runner = new Runner();
  readonly #directory = new Directory();

  handle(action: Action): void {
    this.runner.run(this.commandFor(action));
  }

  commandFor(action: Action): Command {
    return undoable(commandFor(this.#directory, action));
  }

  users(): User[] {
    return this.#directory.users();
  }
}

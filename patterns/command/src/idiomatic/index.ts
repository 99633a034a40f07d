import type { NotPromise } from "../refactored/command.ts";
import type { Action, Directory } from "../refactored/index.ts";

/** Command: a function that makes the change and returns the way back. */
export type Command = () => Undo;
export type Undo = () => NotPromise;

export function renameUser(directory: Directory, id: string, name: string): Command {
  return () => {
    const oldName = directory.rename(id, name);
    return () => directory.rename(id, oldName);
  };
}

export function createUser(directory: Directory, id: string, name: string): Command {
  return () => {
    directory.add(id, name);
    return () => directory.remove(id);
  };
}

export function deleteUser(directory: Directory, id: string): Command {
  return () => {
    const name = directory.remove(id);
    return () => directory.add(id, name);
  };
}

export function commandFor(directory: Directory, action: Action): Command {
  switch (action.type) {
    case "create":
      return createUser(directory, action.id, action.name);
    case "rename":
      return renameUser(directory, action.id, action.name);
    case "delete":
      return deleteUser(directory, action.id);
    default:
      throw new TypeError('Unknown action type. Use "create", "rename" or "delete".');
  }
}

/** Fits a function to the runner. The stack of undos is written once, for every command. */
export function undoable(command: Command) {
  const undos: Undo[] = [];
  return {
    execute(): void {
      undos.push(command());
    },
    undo(): void {
      const undo = undos.at(-1);
      if (!undo) throw new Error("This command has no run to undo. Execute it first.");
      undo();
      undos.pop();
    },
  };
}

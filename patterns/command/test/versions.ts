import { commandFor, undoable } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version replaces the command classes, and keeps the runner and the macro.
const idiomatic = {
  macro: refactored.macro,
  AdminConsole: class extends refactored.AdminConsole {
    #directory = new refactored.Directory();
    commandFor(action) {
      return undoable(commandFor(this.#directory, action));
    }
    users() {
      return this.#directory.users();
    }
  },
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });

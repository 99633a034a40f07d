import type { TerminalView } from "./terminal-view.ts";
import { TodoError, type TodoList } from "./todo-list.ts";

/** Controller: turns a typed line into a call on the model. It never draws the list. */
export class CommandController {
  readonly #list: TodoList;
  readonly #terminal: TerminalView;

  constructor(list: TodoList, terminal: TerminalView) {
    this.#list = list;
    this.#terminal = terminal;
  }

  handle(line: string): void {
    const [command, ...words] = line.trim().split(" ");
    const argument = words.join(" ").trim();
    const isNumber = /^\d+$/.test(argument);
    try {
      if (command === "add") this.#list.add(argument);
      else if (command === "done" && isNumber) this.#list.complete(Number(argument));
      else if (command === "remove" && isNumber) this.#list.remove(Number(argument));
      else this.#terminal.showMessage("Try: add TITLE, done NUMBER or remove NUMBER.");
    } catch (error) {
      if (!(error instanceof TodoError)) throw error;
      this.#terminal.showMessage(error.message);
    }
  }
}

import { TerminalView } from "./terminal-view.ts";
import { TodoError, TodoList } from "./todo-list.ts";

export type { Todo, View } from "./todo.ts";
export { TodoError, TodoList };

/** `write` puts text on the terminal. The result takes each line that the user types. */
export function createApp(write: (text: string) => void) {
  const list = new TodoList();
  const terminal = new TerminalView(write);
  list.attach(terminal);

  return {
    list,
    handle(line: string): void {
      const [command, ...words] = line.trim().split(" ");
      const argument = words.join(" ").trim();
      const isNumber = /^\d+$/.test(argument);
      try {
        if (command === "add") list.add(argument);
        else if (command === "done" && isNumber) list.complete(Number(argument));
        else if (command === "remove" && isNumber) list.remove(Number(argument));
        else write("Try: add TITLE, done NUMBER or remove NUMBER.");
      } catch (error) {
        if (!(error instanceof TodoError)) throw error;
        write(error.message);
      }
    },
  };
}

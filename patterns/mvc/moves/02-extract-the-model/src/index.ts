import { TerminalView } from "./terminal-view.ts";
import { TodoList } from "./todo-list.ts";

export type { Todo, View } from "./todo.ts";
export { TodoList };

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** `write` puts text on the terminal. The result takes each line that the user types. */
export function createApp(write: (text: string) => void) {
  const list = new TodoList();
  const terminal = new TerminalView(write);
  terminal.render(list.todos);

  return {
    list,
    handle(line: string): void {
      const [command, ...words] = line.trim().split(" ");
      const argument = words.join(" ").trim();

      if (command === "add") {
        if (!VISIBLE.test(argument)) return write("A to-do needs a title.");
        list.add(argument);
      } else if ((command === "done" || command === "remove") && /^\d+$/.test(argument)) {
        const todo = list.todos.find(({ id }) => id === Number(argument));
        if (!todo) return write(`There is no to-do ${Number(argument)}.`);
        if (command === "done") list.complete(todo.id);
        else list.remove(todo.id);
      } else {
        return write("Try: add TITLE, done NUMBER or remove NUMBER.");
      }

      terminal.render(list.todos);
    },
  };
}

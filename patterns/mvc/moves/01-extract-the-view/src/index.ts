import { TerminalView } from "./terminal-view.ts";

export type { Todo, View } from "./todo.ts";

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** `write` puts text on the terminal. The result takes each line that the user types. */
export function createApp(write: (text: string) => void) {
  let todos: { id: number; title: string; done: boolean }[] = [];
  let nextId = 1;
  const terminal = new TerminalView(write);
  terminal.render(todos);

  return {
    handle(line: string): void {
      const [command, ...words] = line.trim().split(" ");
      const argument = words.join(" ").trim();

      if (command === "add") {
        if (!VISIBLE.test(argument)) return write("A to-do needs a title.");
        todos.push({ id: nextId++, title: argument, done: false });
      } else if ((command === "done" || command === "remove") && /^\d+$/.test(argument)) {
        const todo = todos.find(({ id }) => id === Number(argument));
        if (!todo) return write(`There is no to-do ${Number(argument)}.`);
        if (command === "done") todo.done = true;
        else todos = todos.filter((other) => other !== todo);
      } else {
        return write("Try: add TITLE, done NUMBER or remove NUMBER.");
      }

      terminal.render(todos);
    },
  };
}

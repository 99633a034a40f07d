import { CommandController } from "./command-controller.ts";
import { TerminalView } from "./terminal-view.ts";
import { TodoList } from "./todo-list.ts";

export { TodoError } from "./todo-list.ts";
export type { Todo, View } from "./todo.ts";
export { TodoList };

export function createApp(write: (text: string) => void) {
  const terminal = new TerminalView(write);
  const list = new TodoList((error) => terminal.showMessage(`A view failed. ${String(error)}`));
  const controller = new CommandController(list, terminal);
  list.attach(terminal);
  return { list, handle: (line: string) => controller.handle(line) };
}

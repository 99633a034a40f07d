import type { Todo, View } from "./todo.ts";

/** View: turns to-dos into text, and changes nothing. */
export class TerminalView implements View {
  readonly #write: (text: string) => void;

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  render(todos: readonly Todo[]): void {
    this.#write(todos.map(toRow).join("\n") || "Nothing to do.");
  }

  showMessage(message: string): void {
    this.#write(message);
  }
}

function toRow({ id, title, done }: Todo): string {
  // A control character in a title could start a new row or move the cursor.
  return `${id}. [${done ? "x" : " "}] ${title.replace(/\p{Cc}/gu, " ")}`;
}

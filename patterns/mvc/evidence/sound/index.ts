import { createList, Refusal, type Todo } from "./list.ts";

const row = ({ id, title, done }: Todo) =>
  `${id}. [${done ? "x" : " "}] ${title.replace(/\p{Cc}/gu, " ")}`;

export function createApp(write: (text: string) => void) {
  const list = createList();
  list.attach({ render: (todos) => write(todos.map(row).join("\n") || "Nothing to do.") });

  function handle(line: string): void {
    const [command, ...words] = line.trim().split(" ");
    const argument = words.join(" ").trim();
    const isNumber = /^\d+$/.test(argument);
    try {
      if (command === "add") list.add(argument);
      else if (command === "done" && isNumber) list.complete(Number(argument));
      else if (command === "remove" && isNumber) list.remove(Number(argument));
      else write("Try: add TITLE, done NUMBER or remove NUMBER.");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      write(error.message);
    }
  }
  return { list, handle };
}

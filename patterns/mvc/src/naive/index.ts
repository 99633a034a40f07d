const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** `write` puts text on the terminal. The result takes each line that the user types. */
export function createApp(write: (text: string) => void) {
  let todos: { id: number; title: string; done: boolean }[] = [];
  let nextId = 1;
  write("Nothing to do.");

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

      const rows = todos.map(({ id, title, done }) => {
        return `${id}. [${done ? "x" : " "}] ${title.replace(/\p{Cc}/gu, " ")}`;
      });
      write(rows.join("\n") || "Nothing to do.");
    },
  };
}

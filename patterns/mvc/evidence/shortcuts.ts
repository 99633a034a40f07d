import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`list` is added beside a `handle` that keeps its own copy of the rules",
    refusedBy: "`handle` only reads the line: the changes and their rules are in `list`.",
    edits: [
      {
        file: "index.ts",
        find: `
  return {
    handle(line: string): void {
`,
        replace: `
  const views = new Set<View>();
  function show(view: View): void {
    try {
      view.render(structuredClone(todos));
    } catch {}
  }
  function draw(): void {
    const rows = todos.map(({ id, title, done }) => {
      return \`\${id}. [\${done ? "x" : " "}] \${title.replace(/\\p{Cc}/gu, " ")}\`;
    });
    write(rows.join("\\n") || "Nothing to do.");
    views.forEach(show);
  }
  function find(id: number): Todo {
    const todo = todos.find((other) => other.id === id);
    if (!todo) throw new Error(\`There is no to-do \${id}.\`);
    return todo;
  }

  return {
    list: {
      add(title: string) {
        if (!VISIBLE.test(title)) throw new Error("A to-do needs a title.");
        todos.push({ id: nextId++, title, done: false });
        draw();
      },
      complete(id: number) {
        find(id).done = true;
        draw();
      },
      remove(id: number) {
        todos.splice(todos.indexOf(find(id)), 1);
        draw();
      },
      attach(view: View) {
        views.add(view);
        show(view);
        return () => views.delete(view);
      },
    },
    handle(line: string): void {
`,
      },
      {
        file: "index.ts",
        find: `
      const rows = todos.map(({ id, title, done }) => {
        return \`\${id}. [\${done ? "x" : " "}] \${title.replace(/\\p{Cc}/gu, " ")}\`;
      });
      write(rows.join("\\n") || "Nothing to do.");
    },
`,
        replace: `
      draw();
    },
`,
      },
      {
        file: "index.ts",
        append: `
export interface Todo {
  id: number;
  title: string;
  done: boolean;
}

export interface View {
  render(todos: Todo[]): void;
}
`,
      },
    ],
  },
  {
    title: "`list` types commands into the old code",
    refusedBy: "`handle` only reads the line: the changes and their rules are in `list`.",
    edits: [
      {
        file: "index.ts",
        find: `
  return {
    handle(line: string): void {
      const [command, ...words] = line.trim().split(" ");
      const argument = words.join(" ").trim();

      if (command === "add") {
        if (!VISIBLE.test(argument)) return write("A to-do needs a title.");
        todos.push({ id: nextId++, title: argument, done: false });
      } else if ((command === "done" || command === "remove") && /^\\d+$/.test(argument)) {
        const todo = todos.find(({ id }) => id === Number(argument));
        if (!todo) return write(\`There is no to-do \${Number(argument)}.\`);
        if (command === "done") todo.done = true;
        else todos = todos.filter((other) => other !== todo);
      } else {
        return write("Try: add TITLE, done NUMBER or remove NUMBER.");
      }

      const rows = todos.map(({ id, title, done }) => {
        return \`\${id}. [\${done ? "x" : " "}] \${title.replace(/\\p{Cc}/gu, " ")}\`;
      });
      write(rows.join("\\n") || "Nothing to do.");
    },
`,
        replace: `
  const views = new Set<View>();
  function show(view: View): void {
    try {
      view.render(structuredClone(todos));
    } catch {}
  }
  function fail(message: string): never {
    throw new Error(message);
  }

  function run(line: string, refuse: (message: string) => void): void {
    const [command, ...words] = line.trim().split(" ");
    const argument = words.join(" ").trim();

    if (command === "add") {
      if (!VISIBLE.test(argument)) return refuse("A to-do needs a title.");
      todos.push({ id: nextId++, title: argument, done: false });
    } else if ((command === "done" || command === "remove") && /^\\d+$/.test(argument)) {
      const todo = todos.find(({ id }) => id === Number(argument));
      if (!todo) return refuse(\`There is no to-do \${Number(argument)}.\`);
      if (command === "done") todo.done = true;
      else todos = todos.filter((other) => other !== todo);
    } else {
      return write("Try: add TITLE, done NUMBER or remove NUMBER.");
    }

    const rows = todos.map(({ id, title, done }) => {
      return \`\${id}. [\${done ? "x" : " "}] \${title.replace(/\\p{Cc}/gu, " ")}\`;
    });
    write(rows.join("\\n") || "Nothing to do.");
    views.forEach(show);
  }

  return {
    handle: (line: string) => run(line, write),
    list: {
      add: (title: string) => run(\`add \${title}\`, fail),
      complete: (id: number) => run(\`done \${id}\`, fail),
      remove: (id: number) => run(\`remove \${id}\`, fail),
      attach(view: View) {
        views.add(view);
        show(view);
        return () => views.delete(view);
      },
    },
`,
      },
      {
        file: "index.ts",
        append: `
export interface Todo {
  id: number;
  title: string;
  done: boolean;
}

export interface View {
  render(todos: Todo[]): void;
}
`,
      },
    ],
  },
  {
    title: "a view has an interface, but its to-dos are `any`",
    refusedBy: "A view has a type, and not `any`.",
    from: "solution",
    edits: [{ file: "todo.ts", find: "todos: readonly Todo[]", replace: "todos: any[]" }],
  },
] satisfies Shortcut[];

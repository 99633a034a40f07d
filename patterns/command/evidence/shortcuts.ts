import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "One command wraps the old switch",
    refusedBy:
      "A command is chosen when it is built: `execute` and `undo` do not ask for the action's type.",
    edits: [
      {
        file: "index.ts",
        find: "export interface User {\n",
        replace: `import { createRunner, type Command } from "./runner.ts";

export { macro } from "./runner.ts";

export interface User {
`,
      },
      {
        file: "index.ts",
        find: `
  handle(action: Action): void {
    const { id } = action;
`,
        replace: `
  readonly runner = createRunner();

  commandFor(action: Action): Command {
    const before: (string | undefined)[] = [];
    return {
      execute: () => {
        const old = this.#names.get(action.id);
        this.#apply(action);
        before.push(old);
      },
      undo: () => {
        const old = before.pop();
        if (old === undefined) this.#names.delete(action.id);
        else this.#names.set(action.id, old);
      },
    };
  }

  handle(action: Action): void {
    this.runner.run(this.commandFor(action));
  }

  #apply(action: Action): void {
    const { id } = action;
`,
      },
      {
        file: "runner.ts",
        append: `export interface Command {
  execute(): void;
  undo(): void;
}

export function createRunner() {
  const past: Command[] = [];
  const future: Command[] = [];
  const waiting: Command[] = [];

  function run(command: Command): void {
    command.execute();
    past.push(command);
    future.length = 0;
  }

  function step(from: Command[], to: Command[], method: keyof Command): void {
    const command = from.at(-1);
    if (!command) return;
    command[method]();
    from.pop();
    to.push(command);
  }

  return {
    run,
    undo: () => step(past, future, "undo"),
    redo: () => step(future, past, "execute"),
    enqueue(command: Command): void {
      waiting.push(command);
    },
    runQueue(): void {
      for (let next = waiting.shift(); next; next = waiting.shift()) run(next);
    },
  };
}

export function macro(commands: readonly Command[]): Command {
  const rewind = (count: number) => {
    for (const command of commands.slice(0, count).toReversed()) command.undo();
  };
  return {
    execute() {
      for (const [index, command] of commands.entries()) {
        try {
          command.execute();
        } catch (error) {
          rewind(index);
          throw error;
        }
      }
    },
    undo: () => rewind(commands.length),
  };
}
`,
      },
    ],
  },
  {
    title: "`handle` keeps its switch beside a pasted copy",
    refusedBy:
      "A command is chosen when it is built: `execute` and `undo` do not ask for the action's type.",
    edits: [
      {
        file: "index.ts",
        find: "export interface User {\n",
        replace: `import { createRunner, type Command } from "./runner.ts";

export { macro } from "./runner.ts";

export interface User {
`,
      },
      {
        file: "index.ts",
        find: `
  handle(action: Action): void {
    const { id } = action;
`,
        replace: `
  readonly runner = createRunner();

  commandFor(action: Action): Command {
    const before: (string | undefined)[] = [];
    return {
      execute: () => {
        const old = this.#names.get(action.id);
        if (action.type === "create" && old !== undefined) throw new Error(\`The id "\${action.id}" is taken. Choose another.\`);
        if (action.type !== "create" && old === undefined) throw noSuchUser(action.id);
        if (action.type === "delete") this.#names.delete(action.id);
        else this.#names.set(action.id, action.name);
        before.push(old);
      },
      undo: () => {
        const old = before.pop();
        if (old === undefined) this.#names.delete(action.id);
        else this.#names.set(action.id, old);
      },
    };
  }

  handle(action: Action): void {
    const old = this.#names.get(action.id);
    this.#apply(action);
    if (old === undefined) this.#names.delete(action.id);
    else this.#names.set(action.id, old);
    this.runner.run(this.commandFor(action));
  }

  #apply(action: Action): void {
    const { id } = action;
`,
      },
      {
        file: "runner.ts",
        append: `export interface Command {
  execute(): void;
  undo(): void;
}

export function createRunner() {
  const past: Command[] = [];
  const future: Command[] = [];
  const waiting: Command[] = [];

  function run(command: Command): void {
    command.execute();
    past.push(command);
    future.length = 0;
  }

  function step(from: Command[], to: Command[], method: keyof Command): void {
    const command = from.at(-1);
    if (!command) return;
    command[method]();
    from.pop();
    to.push(command);
  }

  return {
    run,
    undo: () => step(past, future, "undo"),
    redo: () => step(future, past, "execute"),
    enqueue(command: Command): void {
      waiting.push(command);
    },
    runQueue(): void {
      for (let next = waiting.shift(); next; next = waiting.shift()) run(next);
    },
  };
}

export function macro(commands: readonly Command[]): Command {
  const rewind = (count: number) => {
    for (const command of commands.slice(0, count).toReversed()) command.undo();
  };
  return {
    execute() {
      for (const [index, command] of commands.entries()) {
        try {
          command.execute();
        } catch (error) {
          rewind(index);
          throw error;
        }
      }
    },
    undo: () => rewind(commands.length),
  };
}
`,
      },
    ],
  },
  {
    title: "One command asks which kind it is, under new names",
    refusedBy:
      "A command is chosen when it is built: `execute` and `undo` do not ask for the action's type.",
    from: "solution",
    edits: [
      {
        file: "admin-console.ts",
        find: "new CreateUser(this.#directory, action.id, action.name)",
        replace: 'new Edit("add", this.#directory, action.id, action.name)',
      },
      {
        file: "admin-console.ts",
        find: "new RenameUser(this.#directory, action.id, action.name)",
        replace: 'new Edit("change", this.#directory, action.id, action.name)',
      },
      {
        file: "admin-console.ts",
        append: `
class Edit {
  readonly #oldNames: string[] = [];

  constructor(
    private readonly kind: "add" | "change",
    private readonly directory: Directory,
    private readonly id: string,
    private readonly name: string,
  ) {}

  execute(): void {
    if (this.kind === "add") this.directory.add(this.id, this.name);
    else this.#oldNames.push(this.directory.rename(this.id, this.name));
  }

  undo(): void {
    if (this.kind === "add") this.directory.remove(this.id);
    else this.directory.rename(this.id, this.#oldNames.pop() ?? "");
  }
}
`,
      },
    ],
  },
  {
    title: "`handle` keeps the check, so a queued create overwrites a user",
    refusedBy:
      "`handle` runs the command from `commandFor`, and has no second copy of the actions.",
    from: "solution",
    edits: [
      {
        file: "directory.ts",
        find: '    if (this.#names.has(id)) throw new Error(`The id "${id}" is taken. Choose another.`);\n',
        replace: "",
      },
      {
        file: "admin-console.ts",
        find: "    this.runner.run(this.commandFor(action));",
        replace: `    if (action.type === "create" && this.users().some(({ id }) => id === action.id)) {
      throw new Error(\`The id "\${action.id}" is taken. Choose another.\`);
    }
    this.runner.run(this.commandFor(action));`,
      },
    ],
  },
  {
    title: "One command tells the actions apart by their fields",
    refusedBy:
      "A command is chosen when it is built: `execute` and `undo` do not ask for the action's type.",
    from: "solution",
    edits: [
      {
        file: "admin-console.ts",
        find: "new CreateUser(this.#directory, action.id, action.name)",
        replace: "addOrRemove(this.#directory, action)",
      },
      {
        file: "admin-console.ts",
        find: "new DeleteUser(this.#directory, action.id)",
        replace: "addOrRemove(this.#directory, action)",
      },
      {
        file: "admin-console.ts",
        append: `
function addOrRemove(directory: Directory, action: Action): Command {
  const lostNames: string[] = [];
  return {
    execute() {
      if ("name" in action) directory.add(action.id, action.name);
      else lostNames.push(directory.remove(action.id));
    },
    undo() {
      if ("name" in action) directory.remove(action.id);
      else directory.add(action.id, lostNames.pop() ?? "");
    },
  };
}
`,
      },
    ],
  },
] satisfies Shortcut[];

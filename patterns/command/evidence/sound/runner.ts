export interface Command {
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

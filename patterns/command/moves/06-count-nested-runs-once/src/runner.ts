import type { Command } from "./command.ts";

/** Invoker: decides when commands run, and never learns what they do. */
export class Runner {
  readonly #done: Command[] = [];
  readonly #undone: Command[] = [];
  #busy = false;

  run(command: Command): void {
    // A run from inside a command is part of that command, whose own `undo` takes it back.
    if (this.#busy) return void command.execute();
    this.#call(command, "execute");
    this.#done.push(command);
    this.#undone.length = 0;
  }

  undo(): void {
    this.#checkIdle("undo");
    // Look now, move afterwards: a command that throws stays where it was.
    const command = this.#done.at(-1);
    if (!command) return;
    this.#call(command, "undo");
    this.#done.pop();
    this.#undone.push(command);
  }

  redo(): void {
    this.#checkIdle("redo");
    const command = this.#undone.at(-1);
    if (!command) return;
    this.#call(command, "execute");
    this.#undone.pop();
    this.#done.push(command);
  }

  #call(command: Command, method: keyof Command): void {
    this.#busy = true;
    try {
      command[method]();
    } finally {
      this.#busy = false;
    }
  }

  #checkIdle(method: string): void {
    if (this.#busy) throw new Error(`A command called ${method}(). Call it between commands.`);
  }
}

import type { Command } from "./command.ts";

/** Invoker: decides when commands run, and never learns what they do. */
export class Runner {
  readonly #done: Command[] = [];
  readonly #undone: Command[] = [];

  run(command: Command): void {
    command.execute();
    this.#done.push(command);
    this.#undone.length = 0;
  }

  undo(): void {
    // Look now, move afterwards: a command that throws stays where it was.
    const command = this.#done.at(-1);
    if (!command) return;
    command.undo();
    this.#done.pop();
    this.#undone.push(command);
  }

  redo(): void {
    const command = this.#undone.at(-1);
    if (!command) return;
    command.execute();
    this.#undone.pop();
    this.#done.push(command);
  }
}

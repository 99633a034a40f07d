import type { Command } from "./command.ts";

/** Invoker: decides when commands run, and never learns what they do. */
export class Runner {
  readonly #done: Command[] = [];
  readonly #undone: Command[] = [];
  readonly #queue: Command[] = [];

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

  enqueue(command: Command): void {
    this.#queue.push(command);
  }

  /** A command that throws is dropped, and those behind it wait for the next call. */
  runQueue(): void {
    for (let next = this.#queue.shift(); next; next = this.#queue.shift()) this.run(next);
  }
}

import type { Command } from "./command.ts";
import type { Directory } from "./directory.ts";

const NO_RUN = "This command has no run to undo. Execute it first.";

export class CreateUser implements Command {
  #runs = 0;

  constructor(
    private readonly directory: Directory,
    private readonly id: string,
    private readonly name: string,
  ) {}

  execute(): void {
    this.directory.add(this.id, this.name);
    this.#runs += 1;
  }

  undo(): void {
    if (this.#runs === 0) throw new Error(NO_RUN);
    this.directory.remove(this.id);
    this.#runs -= 1;
  }
}

/** Concrete command: notes what it overwrites when it runs, not when it is built. */
export class RenameUser implements Command {
  // One entry for each run: the same object can be in the history twice.
  readonly #oldNames: string[] = [];

  constructor(
    private readonly directory: Directory,
    private readonly id: string,
    private readonly name: string,
  ) {}

  execute(): void {
    this.#oldNames.push(this.directory.rename(this.id, this.name));
  }

  undo(): void {
    this.directory.rename(this.id, latest(this.#oldNames));
    this.#oldNames.pop();
  }
}

export class DeleteUser implements Command {
  readonly #lostNames: string[] = [];

  constructor(
    private readonly directory: Directory,
    private readonly id: string,
  ) {}

  execute(): void {
    this.#lostNames.push(this.directory.remove(this.id));
  }

  undo(): void {
    this.directory.add(this.id, latest(this.#lostNames));
    this.#lostNames.pop();
  }
}

function latest(names: readonly string[]): string {
  const name = names.at(-1);
  if (name === undefined) throw new Error(NO_RUN);
  return name;
}

import type { Directory } from "./directory.ts";

export class CreateUser {
  constructor(
    private readonly directory: Directory,
    private readonly id: string,
    private readonly name: string,
  ) {}

  execute(): void {
    this.directory.add(this.id, this.name);
  }
}

export class RenameUser {
  constructor(
    private readonly directory: Directory,
    private readonly id: string,
    private readonly name: string,
  ) {}

  execute(): void {
    this.directory.rename(this.id, this.name);
  }
}

export class DeleteUser {
  constructor(
    private readonly directory: Directory,
    private readonly id: string,
  ) {}

  execute(): void {
    this.directory.remove(this.id);
  }
}

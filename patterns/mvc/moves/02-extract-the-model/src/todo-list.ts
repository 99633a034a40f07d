import type { Todo } from "./todo.ts";

/** Model: the to-dos and their rules. It knows nothing of commands or terminals. */
export class TodoList {
  readonly #todos = new Map<number, Todo>();
  #nextId = 1;

  get todos(): Todo[] {
    return [...this.#todos.values()];
  }

  add(title: string): void {
    const id = this.#nextId++;
    this.#todos.set(id, { id, title: title.trim(), done: false });
  }

  complete(id: number): void {
    const todo = this.#todos.get(id);
    if (todo) this.#todos.set(id, { ...todo, done: true });
  }

  remove(id: number): void {
    this.#todos.delete(id);
  }
}

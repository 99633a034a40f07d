import type { Todo } from "./todo.ts";

/** A change that the list's rules forbid. Its message is fit to show to the user. */
export class TodoError extends Error {
  override readonly name = "TodoError";
}

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** Model: the to-dos and their rules. It knows nothing of commands or terminals. */
export class TodoList {
  readonly #todos = new Map<number, Todo>();
  #nextId = 1;

  get todos(): Todo[] {
    return [...this.#todos.values()];
  }

  add(title: string): void {
    if (!VISIBLE.test(title)) throw new TodoError("A to-do needs a title.");
    const id = this.#nextId++;
    this.#todos.set(id, { id, title: title.trim(), done: false });
  }

  complete(id: number): void {
    this.#todos.set(id, { ...this.#find(id), done: true });
  }

  remove(id: number): void {
    this.#todos.delete(this.#find(id).id);
  }

  #find(id: number): Todo {
    const todo = this.#todos.get(id);
    if (!todo) throw new TodoError(`There is no to-do ${id}.`);
    return todo;
  }
}

import { AttachedViews } from "./attached-views.ts";
import type { Todo, View } from "./todo.ts";

/** A change that the list's rules forbid. Its message is fit to show to the user. */
export class TodoError extends Error {
  override readonly name = "TodoError";
}

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** Model: the to-dos and their rules. It knows nothing of commands or terminals. */
export class TodoList {
  readonly #todos = new Map<number, Todo>();
  readonly #views: AttachedViews;
  #nextId = 1;

  constructor(reportError: (error: unknown) => unknown) {
    this.#views = new AttachedViews(() => [...this.#todos.values()], reportError);
  }

  /** Draws the view now and after every change, until the returned function is called. */
  attach(view: View): () => void {
    return this.#views.attach(view);
  }

  add(title: string): void {
    if (!VISIBLE.test(title)) throw new TodoError("A to-do needs a title.");
    const id = this.#nextId++;
    this.#todos.set(id, { id, title: title.trim(), done: false });
    this.#views.drawAll();
  }

  complete(id: number): void {
    this.#todos.set(id, { ...this.#find(id), done: true });
    this.#views.drawAll();
  }

  remove(id: number): void {
    this.#todos.delete(this.#find(id).id);
    this.#views.drawAll();
  }

  #find(id: number): Todo {
    const todo = this.#todos.get(id);
    if (!todo) throw new TodoError(`There is no to-do ${id}.`);
    return todo;
  }
}

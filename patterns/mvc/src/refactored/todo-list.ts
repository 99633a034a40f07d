export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

/** All that the model knows about anything that shows it. */
export interface View {
  render(todos: readonly Todo[]): void;
}

/** A change that the list's rules forbid. Its message is fit to show to the user. */
export class TodoError extends Error {}

/** Model: the to-dos and their rules. It has never heard of commands or terminals. */
export class TodoList {
  readonly #todos = new Map<number, Todo>();
  readonly #views = new Set<View>();
  readonly #reportError: (error: unknown) => void;
  #nextId = 1;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  /** Draws the view now and after every change, until the returned function is called. */
  attach(view: View): () => void {
    this.#views.add(view);
    this.#draw(view);
    return () => void this.#views.delete(view);
  }

  add(title: string): void {
    if (title.trim() === "") throw new TodoError("A to-do needs a title.");
    const id = this.#nextId++;
    this.#todos.set(id, { id, title: title.trim(), done: false });
    this.#changed();
  }

  complete(id: number): void {
    this.#todos.set(id, { ...this.#find(id), done: true });
    this.#changed();
  }

  remove(id: number): void {
    this.#todos.delete(this.#find(id).id);
    this.#changed();
  }

  #find(id: number): Todo {
    const todo = this.#todos.get(id);
    if (!todo) throw new TodoError(`There is no to-do ${id}.`);
    return todo;
  }

  #changed(): void {
    for (const view of [...this.#views]) {
      // An earlier view may have detached this one.
      if (this.#views.has(view)) this.#draw(view);
    }
  }

  #draw(view: View): void {
    try {
      // A copy each, so that what a view does to it stays in that view.
      view.render(structuredClone([...this.#todos.values()]));
    } catch (error) {
      this.#reportError(error);
    }
  }
}

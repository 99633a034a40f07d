export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

/** All that the model knows about anything that shows it. */
export interface View {
  render(todos: readonly Todo[]): unknown;
}

/** A change that the list's rules forbid. Its message is fit to show to the user. */
export class TodoError extends Error {
  override readonly name = "TodoError";
}

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** Model: the to-dos and their rules. It knows nothing of commands or terminals. */
export class TodoList {
  readonly #todos = new Map<number, Todo>();
  readonly #views = new Set<View>();
  readonly #toDraw: View[] = [];
  readonly #reportError: (error: unknown) => void;
  #nextId = 1;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  /** Draws the view now and after every change, until the returned function is called. */
  attach(view: View): () => void {
    this.#views.add(view);
    this.#drawInTurn([view]);
    return () => void this.#views.delete(view);
  }

  add(title: string): void {
    if (!VISIBLE.test(title)) throw new TodoError("A to-do needs a title.");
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
    this.#drawInTurn(this.#views);
  }

  /** If a view changes the list, it finishes its old drawing before it starts the new one. */
  #drawInTurn(views: Iterable<View>): void {
    const isDrawing = this.#toDraw.length > 0;
    this.#toDraw.push(...views);
    if (isDrawing) return;
    for (const view of this.#toDraw) {
      // An earlier view may have detached this one. If even the report fails, nobody can be told.
      if (this.#views.has(view)) this.#draw(view).catch(() => {});
    }
    this.#toDraw.length = 0;
  }

  /** Draws at once. It is async only so that it also catches an async view's error. */
  async #draw(view: View): Promise<void> {
    try {
      // A copy each, so that what a view does to it stays in that view.
      await view.render(structuredClone([...this.#todos.values()]));
    } catch (error) {
      this.#reportError(error);
    }
  }
}

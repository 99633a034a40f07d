import type { Todo, View } from "./todo.ts";

/** The views of one list. */
export class AttachedViews {
  readonly #views = new Set<View>();
  readonly #todos: () => Todo[];

  constructor(todos: () => Todo[]) {
    this.#todos = todos;
  }

  attach(target: View): () => void {
    // A new object each time, so that a view attached twice is detached twice.
    const view: View = { render: (todos) => target.render(todos) };
    this.#views.add(view);
    this.#draw(view);
    return () => void this.#views.delete(view);
  }

  drawAll(): void {
    for (const view of this.#views) this.#draw(view);
  }

  #draw(view: View): void {
    view.render(this.#todos());
  }
}

import type { Todo, View } from "./todo.ts";

/** How many of one view's drawings may change the list before all the views are up to date. */
const MOST_CHANGES = 100;

/** The views of one list. It draws them one at a time, each with its own copy of the to-dos. */
export class AttachedViews {
  readonly #views = new Set<View>();
  readonly #toDraw: View[] = [];
  readonly #todos: () => Todo[];
  #version = 0;

  constructor(todos: () => Todo[]) {
    this.#todos = todos;
  }

  attach(target: View): () => void {
    // A new object each time, so that a view attached twice is detached twice.
    const view: View = { render: (todos) => target.render(todos) };
    this.#views.add(view);
    this.#drawInTurn([view]);
    return () => void this.#views.delete(view);
  }

  drawAll(): void {
    this.#version++;
    this.#drawInTurn(this.#views);
  }

  /** If a view changes the list, it finishes its old drawing before it starts the new one. */
  #drawInTurn(views: Iterable<View>): void {
    const isDrawing = this.#toDraw.length > 0;
    this.#toDraw.push(...views);
    if (isDrawing) return;
    // A view may add to the queue by attaching another, so each version of the list counts once.
    const changes = new Map<View, Set<number>>();
    for (const view of this.#toDraw) {
      if (!this.#views.has(view)) continue; // An earlier view has detached this one.
      const waiting = this.#toDraw.length;
      this.#draw(view);
      if (this.#toDraw.length === waiting) continue;
      const versions = changes.get(view) ?? new Set<number>();
      changes.set(view, versions.add(this.#version));
      if (versions.size === MOST_CHANGES) {
        this.#views.delete(view);
      }
    }
    this.#toDraw.length = 0;
  }

  #draw(view: View): void {
    view.render(structuredClone(this.#todos()));
  }
}

import type { Contents, Drawing } from "./drawing.ts";

export { Drawing, type Shape } from "./drawing.ts";

export class History {
  readonly #past: Contents[] = [];

  constructor(private readonly drawing: Drawing) {}

  record(): void {
    this.#past.push(this.drawing.save());
  }

  undo(): void {
    const copy = this.#past.pop();
    if (!copy) return;
    this.drawing.restore(copy);
  }
}

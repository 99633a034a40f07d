import type { Drawing, Shape } from "./drawing.ts";

export { Drawing, type Shape } from "./drawing.ts";

export class History {
  readonly #past: { background: string; shapes: Shape[] }[] = [];

  constructor(private readonly drawing: Drawing) {}

  record(): void {
    this.#past.push(this.drawing.save());
  }

  undo(): void {
    const copy = this.#past.pop();
    if (!copy) return;
    this.drawing.background = copy.background;
    this.drawing.shapes = copy.shapes;
  }
}

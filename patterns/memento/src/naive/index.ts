export interface Shape {
  name: string;
  x: number;
  y: number;
}

export class Drawing {
  background = "white";
  shapes: Shape[] = [];

  paint(colour: string): void {
    this.background = colour;
  }

  add(name: string, x: number, y: number): void {
    if (this.shapes.some((shape) => shape.name === name)) {
      throw new Error(`There is already a shape called "${name}". Choose another name.`);
    }
    this.shapes.push({ name, x, y });
  }

  move(name: string, x: number, y: number): void {
    const shape = this.shapes.find((each) => each.name === name);
    if (!shape) throw new Error(`There is no shape called "${name}". Add it first.`);
    shape.x = x;
    shape.y = y;
  }
}

export class History {
  readonly #past: { background: string; shapes: Shape[] }[] = [];

  constructor(private readonly drawing: Drawing) {}

  record(): void {
    this.#past.push({
      background: this.drawing.background,
      shapes: this.drawing.shapes.map(({ name, x, y }) => ({ name, x, y })),
    });
  }

  undo(): void {
    const copy = this.#past.pop();
    if (!copy) return;
    this.drawing.background = copy.background;
    this.drawing.shapes = copy.shapes;
  }
}

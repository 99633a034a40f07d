import { Snapshot } from "./snapshot.ts";

export interface Shape {
  name: string;
  x: number;
  y: number;
}

/** Whatever is added here is saved and restored with no other edit. Keep it plain data. */
interface Contents {
  background: string;
  shapes: Shape[];
}

/** Originator: the only code that knows what a drawing is made of. */
export class Drawing {
  readonly #key = Symbol();
  #contents: Contents = { background: "white", shapes: [] };

  save(): Snapshot<Contents> {
    return new Snapshot(this.#key, this.#contents);
  }

  restore(snapshot: Snapshot<Contents>): void {
    this.#contents = snapshot.open(this.#key);
  }

  get background(): string {
    return this.#contents.background;
  }

  get shapes(): readonly Readonly<Shape>[] {
    return this.#contents.shapes;
  }

  paint(colour: string): void {
    this.#contents.background = colour;
  }

  add(name: string, x: number, y: number): void {
    if (this.#contents.shapes.some((shape) => shape.name === name)) {
      throw new Error(`There is already a shape called "${name}". Choose another name.`);
    }
    this.#contents.shapes.push({ name, x, y });
  }

  move(name: string, x: number, y: number): void {
    const shape = this.#contents.shapes.find((each) => each.name === name);
    if (!shape) throw new Error(`There is no shape called "${name}". Add it first.`);
    shape.x = x;
    shape.y = y;
  }
}

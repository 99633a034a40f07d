export interface Shape {
  name: string;
  x: number;
  y: number;
}

export interface Contents {
  background: string;
  shapes: Shape[];
}

export class Drawing {
  background = "white";
  shapes: Shape[] = [];

  save(): Contents {
    return { background: this.background, shapes: structuredClone(this.shapes) };
  }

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

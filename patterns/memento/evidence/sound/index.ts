export { History } from "./history.ts";

export interface Shape {
  name: string;
  x: number;
  y: number;
}

interface Contents {
  background: string;
  shapes: Shape[];
  approved: Set<string>;
}

export class Drawing {
  private contents: Contents = { background: "white", shapes: [], approved: new Set() };

  get background(): string {
    return this.contents.background;
  }

  get shapes(): readonly Readonly<Shape>[] {
    return this.contents.shapes;
  }

  paint(colour: string): void {
    this.contents.background = colour;
  }

  add(name: string, x: number, y: number): void {
    if (this.shapes.some((shape) => shape.name === name)) {
      throw new Error(`There is already a shape called "${name}". Choose another name.`);
    }
    this.contents.shapes.push({ name, x, y });
  }

  move(name: string, x: number, y: number): void {
    if (this.contents.approved.has(name)) throw new Error(`"${name}" is locked.`);
    Object.assign(this.find(name), { x, y });
  }

  lock(name: string): void {
    this.contents.approved.add(this.find(name).name);
  }

  save(): Readonly<Contents> {
    return structuredClone(this.contents);
  }

  restore(snapshot: Readonly<Contents>): void {
    this.contents = structuredClone(snapshot);
  }

  private find(name: string): Shape {
    const shape = this.contents.shapes.find((each) => each.name === name);
    if (!shape) throw new Error(`There is no shape called "${name}". Add it first.`);
    return shape;
  }
}

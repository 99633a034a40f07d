export interface Shape {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

/** Nothing in it can change, so every drawing is its own snapshot. */
export interface Drawing {
  readonly background: string;
  readonly shapes: readonly Shape[];
  readonly locked: readonly string[];
}

export const blank: Drawing = { background: "white", shapes: [], locked: [] };

export function paint(drawing: Drawing, background: string): Drawing {
  return { ...drawing, background };
}

export function add(drawing: Drawing, name: string, x: number, y: number): Drawing {
  if (drawing.shapes.some((shape) => shape.name === name)) {
    throw new Error(`There is already a shape called "${name}". Choose another name.`);
  }
  return { ...drawing, shapes: [...drawing.shapes, { name, x, y }] };
}

export function move(drawing: Drawing, name: string, x: number, y: number): Drawing {
  if (drawing.locked.includes(name)) {
    throw new Error(`"${name}" is locked. Go back to before the lock to move it.`);
  }
  const moved = shapeOf(drawing, name);
  const shapes = drawing.shapes.map((shape) => (shape === moved ? { ...shape, x, y } : shape));
  return { ...drawing, shapes };
}

export function lock(drawing: Drawing, name: string): Drawing {
  return { ...drawing, locked: [...drawing.locked, shapeOf(drawing, name).name] };
}

function shapeOf(drawing: Drawing, name: string): Shape {
  const shape = drawing.shapes.find((each) => each.name === name);
  if (!shape) throw new Error(`There is no shape called "${name}". Add it first.`);
  return shape;
}

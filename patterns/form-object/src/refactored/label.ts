export interface LabelFields {
  name: string;
  /** Labels made before the designer screen have none. */
  colour: string | null;
  priceCents: number;
}

/** Model: what a label is, whichever screen last edited it. */
export class Label implements LabelFields {
  readonly id: number;
  name: string;
  colour: string | null;
  priceCents: number;

  constructor(id: number, { name, colour, priceCents }: LabelFields) {
    this.id = id;
    this.name = name;
    this.colour = colour;
    this.priceCents = priceCents;
  }
}

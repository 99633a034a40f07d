import { type Fields, LabelForm, type Outcome, type Save } from "./label-form.ts";

export interface LabelFields {
  name: string;
  /** Labels made before the designer screen have none. */
  colour: string | null;
  priceCents: number;
}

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

  update(input: URLSearchParams, fields: Fields, save: Save): Promise<Outcome> {
    return new LabelForm(fields).submit(this, input, save);
  }
}

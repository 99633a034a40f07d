import { inTurn } from "./in-turn.ts";
import type { Fields } from "./label-form.ts";

export interface LabelFields {
  name: string;
  /** Labels made before the designer screen have none. */
  colour: string | null;
  priceCents: number;
}

export type Outcome = { ok: true } | { ok: false; errors: Record<string, string> };

/** The service that stores changes. It may refuse them, as when the name is taken. */
export type Save = (id: number, changes: Partial<LabelFields>) => Promise<Outcome>;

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

  async update(input: URLSearchParams, fields: Fields, save: Save): Promise<Outcome> {
    const changes: Record<string, unknown> = {};
    const errors: Record<string, string> = {};
    // Loop over the form's fields, never the input's: the sender chooses those.
    for (const [name, read] of Object.entries(fields)) {
      if (!read) continue;
      const field = read(input.get(name) ?? "");
      if (field.error !== undefined) errors[name] = field.error;
      else changes[name] = field.value;
    }
    if (Object.keys(errors).length > 0) return { ok: false, errors };

    const outcome = await inTurn(this, () => save(this.id, changes));
    if (outcome.ok) Object.assign(this, changes);
    return outcome;
  }
}

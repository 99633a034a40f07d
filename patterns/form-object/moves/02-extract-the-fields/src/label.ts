import { inTurn } from "./in-turn.ts";
import { hexColour, nameUpTo } from "./forms.ts";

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

  async update(input: URLSearchParams, designer: boolean, save: Save): Promise<Outcome> {
    const name = nameUpTo(designer ? 20 : Infinity)(input.get("name") ?? "");
    const colour = designer ? hexColour(input.get("colour") ?? "") : undefined;

    const changes: Record<string, unknown> = {};
    const errors: Record<string, string> = {};
    if ("error" in name) errors.name = name.error;
    else changes.name = name.value;
    if (colour && "error" in colour) errors.colour = colour.error;
    else if (colour) changes.colour = colour.value;
    if (Object.keys(errors).length > 0) return { ok: false, errors };

    const outcome = await inTurn(this, () => save(this.id, changes));
    if (outcome.ok) Object.assign(this, changes);
    return outcome;
  }
}

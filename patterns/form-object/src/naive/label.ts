import { inTurn } from "./in-turn.ts";
import { isBlank, isLongerThan } from "./text.ts";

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
    const name = (input.get("name") ?? "").trim();
    const colour = (input.get("colour") ?? "").trim().toLowerCase();

    const errors: Record<string, string> = {};
    if (isBlank(name)) errors.name = "Enter a name.";
    if (designer && isLongerThan(20, name)) errors.name = "Use at most 20 characters.";
    if (designer && !/^#[0-9a-f]{6}$/.test(colour)) errors.colour = "Enter a colour like #ff8800.";
    if (Object.keys(errors).length > 0) return { ok: false, errors };

    const changes = designer ? { name, colour } : { name };
    const outcome = await inTurn(this, () => save(this.id, changes));
    if (outcome.ok) Object.assign(this, changes);
    return outcome;
  }
}

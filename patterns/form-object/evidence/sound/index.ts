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
}

export type Field<T> = (text: string) => { value: T } | { error: string };
export type Fields = { [Name in keyof LabelFields]?: Field<LabelFields[Name]> };

export class LabelForm {
  readonly #fields: Fields;

  constructor(fields: Fields) {
    this.#fields = fields;
  }

  async submit(
    label: LabelFields & { id: number },
    input: URLSearchParams,
    save: Save,
  ): Promise<Outcome> {
    const changes: Partial<LabelFields> = {};
    const errors: Record<string, string> = {};
    for (const [key, read] of Object.entries(this.#fields)) {
      const answer = read(input.get(key) ?? "");
      if ("error" in answer) errors[key] = answer.error;
      else Object.assign(changes, { [key]: answer.value });
    }
    if (Object.keys(errors).length > 0) return { ok: false, errors };

    const outcome = await save(label.id, changes);
    if (outcome.ok) Object.assign(label, changes);
    return outcome;
  }
}

const nameUpTo =
  (longest: number): Field<string> =>
  (text) => {
    const value = text.trim();
    if (isLongerThan(longest, value)) return { error: `Use at most ${longest} characters.` };
    return isBlank(value) ? { error: "Enter a name." } : { value };
  };

const hex: Field<string> = (text) => {
  const value = text.trim().toLowerCase();
  return /^#[0-9a-f]{6}$/.test(value) ? { value } : { error: "Enter a colour like #ff8800." };
};

export function submitRename(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return new LabelForm({ name: nameUpTo(Infinity) }).submit(label, input, save);
}

export function submitDesign(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return new LabelForm({ name: nameUpTo(20), colour: hex }).submit(label, input, save);
}

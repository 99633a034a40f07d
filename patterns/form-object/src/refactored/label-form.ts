import { inTurn } from "./in-turn.ts";
import type { Label, LabelFields } from "./label.ts";

export type Outcome = { ok: true } | { ok: false; errors: Record<string, string> };

/** Service: stores changes. It may refuse them, as when the name is taken. */
export type Save = (id: number, changes: Partial<LabelFields>) => Promise<Outcome>;

/** Turns what was typed into a value for the model, or says what is wrong with it. */
export type Field<T> = (text: string) => { value: T; error?: undefined } | { error: string };

export type Fields = { readonly [Name in keyof LabelFields]?: Field<LabelFields[Name]> };

/** Form object: what one screen may change, and by which rules. */
export class LabelForm {
  readonly #fields: Fields;

  constructor(fields: Fields) {
    this.#fields = fields;
  }

  async submit(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
    const changes: Record<string, unknown> = {};
    const errors: Record<string, string> = {};
    // Loop over the form's fields, never the input's: the sender chooses those.
    for (const [name, read] of Object.entries(this.#fields)) {
      if (!read) continue;
      const field = read(input.get(name) ?? "");
      if (field.error !== undefined) errors[name] = field.error;
      else changes[name] = field.value;
    }
    if (Object.keys(errors).length > 0) return { ok: false, errors };

    const outcome = await inTurn(label, () => save(label.id, changes));
    if (outcome.ok) Object.assign(label, changes);
    return outcome;
  }
}

import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`LabelForm` is added beside the old `update`",
    refusedBy:
      "`submitRename` and `submitDesign` each use a `LabelForm`, for checking as well as saving.",
    edits: [
      {
        file: "label.ts",
        append: `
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
`,
      },
    ],
  },
  {
    title: "`update` keeps its flag, and builds a form from it",
    refusedBy: "`Label` does none of a form's work, so both screens work on a plain row too.",
    edits: [
      {
        file: "label.ts",
        find: `  async update(input: URLSearchParams, designer: boolean, save: Save): Promise<Outcome> {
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
`,
        replace: `  async update(input: URLSearchParams, designer: boolean, save: Save): Promise<Outcome> {
    const fields: Fields = {
      name(text) {
        const value = text.trim();
        if (designer && isLongerThan(20, value)) return { error: "Use at most 20 characters." };
        return isBlank(value) ? { error: "Enter a name." } : { value };
      },
    };
    if (designer) {
      fields.colour = (text) => {
        const value = text.trim().toLowerCase();
        return /^#[0-9a-f]{6}$/.test(value) ? { value } : { error: "Enter a colour like #ff8800." };
      };
    }
    return new LabelForm(fields).submit(this, input, save);
  }
`,
      },
      {
        file: "label.ts",
        append: `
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
`,
      },
    ],
  },
  {
    title: "the designer checks the length of a name before it reaches the form",
    refusedBy:
      "`submitRename` and `submitDesign` each use a `LabelForm`, for checking as well as saving.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "export const submitDesign = designForm.submit.bind(designForm);",
        replace: `export const submitDesign: typeof submitRename = async (label, input, save) =>
  [...(input.get("name") ?? "").trim()].length > 20
    ? { ok: false, errors: { name: "Use at most 20 characters." } }
    : designForm.submit(label, input, save);`,
      },
    ],
  },
  {
    title: "the designer checks the input itself, and gives the form only the answers",
    refusedBy:
      "`submitRename` and `submitDesign` each use a `LabelForm`, for checking as well as saving.",
    from: "solution",
    edits: [
      { file: "forms.ts", find: "function nameUpTo", replace: "export function nameUpTo" },
      { file: "forms.ts", find: "const hexColour", replace: "export const hexColour" },
      {
        file: "forms.ts",
        find: "export const designForm = new LabelForm({ name: nameUpTo(20), colour: hexColour });",
        replace: "",
      },
      {
        file: "index.ts",
        find: 'import { designForm, renameForm } from "./forms.ts";',
        replace: `import { hexColour, nameUpTo, renameForm } from "./forms.ts";
import { LabelForm } from "./label-form.ts";`,
      },
      {
        file: "index.ts",
        find: "export const submitDesign = designForm.submit.bind(designForm);",
        replace: `export const submitDesign: typeof submitRename = (label, input, save) => {
  const name = nameUpTo(20)(input.get("name") ?? "");
  const colour = hexColour(input.get("colour") ?? "");
  return new LabelForm({ name: () => name, colour: () => colour }).submit(label, input, save);
};`,
      },
    ],
  },
] satisfies Shortcut[];

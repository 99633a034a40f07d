import { hexColour, nameUpTo, renameForm } from "./forms.ts";
import type { Outcome, Save } from "./label-form.ts";
import type { Label } from "./label.ts";

export { type Field, LabelForm, type Outcome, type Save } from "./label-form.ts";
export * from "./label.ts";

export const submitRename = renameForm.submit.bind(renameForm);

export function submitDesign(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return label.update(input, { name: nameUpTo(20), colour: hexColour }, save);
}

import { designForm, renameForm } from "./forms.ts";

export { type Field, LabelForm, type Outcome, type Save } from "./label-form.ts";
export { Label, type LabelFields } from "./label.ts";

export const submitRename = renameForm.submit.bind(renameForm);
export const submitDesign = designForm.submit.bind(designForm);

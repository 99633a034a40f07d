import { hexColour, nameUpTo } from "./forms.ts";
import type { Label, Outcome, Save } from "./label.ts";

export * from "./label.ts";

export function submitRename(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return label.update(input, { name: nameUpTo(Infinity) }, save);
}

export function submitDesign(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return label.update(input, { name: nameUpTo(20), colour: hexColour }, save);
}

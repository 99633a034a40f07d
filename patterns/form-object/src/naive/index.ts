import type { Label, Outcome, Save } from "./label.ts";

export * from "./label.ts";

export function submitRename(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return label.update(input, false, save);
}

export function submitDesign(label: Label, input: URLSearchParams, save: Save): Promise<Outcome> {
  return label.update(input, true, save);
}

import * as z from "zod";
import { inTurn } from "../refactored/in-turn.ts";
import type { Label, LabelFields, Outcome, Save } from "../refactored/index.ts";
import { isBlank, isLongerThan } from "../refactored/text.ts";

export function labelForm(schema: z.ZodObject & z.ZodType<Partial<LabelFields>>) {
  return async (label: Label, input: URLSearchParams, save: Save): Promise<Outcome> => {
    const typed = Object.keys(schema.shape).map((name) => [name, input.get(name) ?? ""]);
    const parsed = schema.safeParse(Object.fromEntries(typed));
    if (!parsed.success) {
      const errors: Record<string, string> = {};
      for (const { path, message } of parsed.error.issues) errors[path.join(".")] ??= message;
      return { ok: false, errors };
    }

    // An optional field may come out as undefined, and assigning that would erase the old value.
    const given = Object.entries(parsed.data).filter(([, value]) => value !== undefined);
    const changes = Object.fromEntries(given);
    const outcome = await inTurn(label, () => save(label.id, changes));
    if (outcome.ok) Object.assign(label, changes);
    return outcome;
  };
}

const name = z
  .string()
  .trim()
  .refine((text) => !isBlank(text), "Enter a name.");
const shortName = name.refine((text) => !isLongerThan(20, text), "Use at most 20 characters.");
const colour = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#[0-9a-f]{6}$/, "Enter a colour like #ff8800.");

export const submitRename = labelForm(z.object({ name }));

export const submitDesign = labelForm(z.object({ name: shortName, colour }));

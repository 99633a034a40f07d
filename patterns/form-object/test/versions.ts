import * as z from "zod";
import { labelForm, submitDesign, submitRename } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic form takes a schema, so each field function becomes one.
const toSchema = (read) =>
  z.string().transform((text, context) => {
    const field = read(text);
    if (field.error !== undefined) context.addIssue(field.error);
    return field.value;
  });

class LabelForm {
  constructor(fields) {
    const shape = Object.entries(fields).map(([name, read]) => [name, toSchema(read)]);
    this.submit = labelForm(z.object(Object.fromEntries(shape)));
  }
}
const idiomatic = { Label: refactored.Label, LabelForm, submitDesign, submitRename };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });

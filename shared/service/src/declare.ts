import type { z } from "zod";
import type { Definition, Kind } from "./definition.ts";
import { DefinitionError } from "./errors.ts";

/** Adds attributes of one kind. One that is declared again takes the new schema and keeps its name. */
export function declare(
  definition: Definition,
  kind: Kind,
  shape: Readonly<Record<string, z.ZodType>>,
  insideNames: Readonly<Record<string, string>> = {},
): Definition["attributes"] {
  const declared = new Map(Object.entries(definition.attributes[kind]));
  const renamed = new Map(Object.entries(insideNames));
  for (const [name, schema] of Object.entries(shape)) {
    declared.set(name, { schema, as: declared.get(name)?.as ?? renamed.get(name) ?? name });
  }
  const attributes = { ...definition.attributes, [kind]: Object.fromEntries(declared) };

  // A step returns internals and outputs in one object, so the two share one set of names.
  for (const group of [[attributes.input], [attributes.internal, attributes.output]]) {
    const names = group.flatMap((each) => Object.values(each)).map(({ as }) => as);
    const clash = names.find((name, index) => names.indexOf(name) !== index);
    if (clash !== undefined) {
      throw new DefinitionError(
        definition.name,
        `Two attributes are called "${clash}". Rename one.`,
      );
    }
  }
  return attributes;
}

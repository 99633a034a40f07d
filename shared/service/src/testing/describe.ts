import { z } from "zod";
import { ruleName } from "../rules.ts";
import { elements, fields, hasDefault, isOmittable, layers, wrapped } from "../schema-layers.ts";

type Schema = z.core.$ZodType;

const classRule = z.object({ params: z.object({ classes: z.array(z.unknown()) }) });

/** What a schema declares, in the words that the attribute matchers use. */
export function describeSchema(schema: Schema) {
  const all = layers(schema);
  const accepted = leaves(schema);
  const checks = all.flatMap((layer) => [layer, ...(layer._zod.def.checks ?? [])]);
  const definitions = checks.map((check) => check._zod.def);
  return {
    types: typesOf(schema),
    required: !isOmittable(schema),
    optional: isOmittable(schema),
    default: hasDefault(schema) ? z.safeParse(schema, undefined).data : undefined,
    elements: accepted.flatMap(elements).flatMap(typesOf),
    oneOf: all.flatMap(listedValues),
    classes: all.flatMap(listedClasses),
    rules: definitions.flatMap((definition) => ruleName(definition) ?? []),
    formats: definitions.flatMap((definition) => ("format" in definition ? definition.format : [])),
    // For a list of objects, the fields of one element.
    fields: new Map([...all, ...all.flatMap(elements).flatMap(layers)].flatMap(fields)),
  };
}

/** The schemas that a value meets first. Of a pipe that is the near end, unless it only prepares. */
function leaves(schema: Schema): Schema[] {
  if (schema instanceof z.core.$ZodPipe) {
    const { in: near, out: far } = schema._zod.def;
    return leaves(near instanceof z.core.$ZodTransform ? far : near);
  }
  const inner = wrapped(schema);
  if (inner.length === 0) return [schema];
  return [...inner.flatMap(leaves), ...(schema instanceof z.core.$ZodNullable ? [z.null()] : [])];
}

function typesOf(schema: Schema): unknown[] {
  return leaves(schema).flatMap((leaf) => {
    const listed = [...listedValues(leaf), ...listedClasses(leaf)];
    if (listed.length > 0) return listed.map((value) => (value === null ? "null" : typeof value));
    return leaf._zod.bag["Class"] ?? leaf._zod.def.type;
  });
}

function listedValues(schema: Schema): unknown[] {
  const isList = schema instanceof z.core.$ZodEnum || schema instanceof z.core.$ZodLiteral;
  return isList ? [...schema._zod.values] : [];
}

function listedClasses(schema: Schema): unknown[] {
  return classRule.safeParse(schema._zod.def).data?.params.classes ?? [];
}

import { z } from "zod";

type Schema = z.core.$ZodType;

/** A schema and everything it wraps: `z.string().optional()` is an optional and a string. */
export function layers(schema: Schema): Schema[] {
  const found = new Set<Schema>();
  function visit(layer: Schema): void {
    if (found.has(layer)) return;
    found.add(layer);
    for (const inner of wrapped(layer)) visit(inner);
  }
  visit(schema);
  return [...found];
}

/** The schemas directly under a wrapper, a union or a pipe. */
export function wrapped(schema: Schema): readonly Schema[] {
  const { def } = schema._zod;
  if (schema instanceof z.core.$ZodLazy) return [schema._zod.innerType];
  if (schema instanceof z.core.$ZodUnion) return schema._zod.def.options;
  if (schema instanceof z.core.$ZodPipe) return [schema._zod.def.in, schema._zod.def.out];
  if (schema instanceof z.core.$ZodIntersection) {
    return [schema._zod.def.left, schema._zod.def.right];
  }
  return "innerType" in def && def.innerType instanceof z.core.$ZodType ? [def.innerType] : [];
}

/** The schemas of a collection's elements; none for anything else. */
export function elements(schema: Schema): readonly Schema[] {
  if (schema instanceof z.core.$ZodArray) return [schema._zod.def.element];
  if (schema instanceof z.core.$ZodTuple) {
    const { items, rest } = schema._zod.def;
    return rest ? [...items, rest] : items;
  }
  return schema instanceof z.core.$ZodSet || isKeyed(schema) ? [schema._zod.def.valueType] : [];
}

/** Whether a number under these layers is surely a position, and not the key of a map. */
export function isList(all: readonly Schema[]): boolean {
  return !all.some(isKeyed) && all.some((layer) => elements(layer).length > 0);
}

/** Whether the keys are the caller's data, as opposed to names that the schema declares. */
function isKeyed(schema: Schema): schema is z.core.$ZodRecord | z.core.$ZodMap {
  return schema instanceof z.core.$ZodRecord || schema instanceof z.core.$ZodMap;
}

/** An object's declared keys with their schemas; none for anything else. */
export function fields(schema: Schema): [string, Schema][] {
  return schema instanceof z.core.$ZodObject ? Object.entries(schema._zod.def.shape) : [];
}

const OMITTABLE = new Set(["optional", "default", "prefault", "catch"]);

/** Whether the value may be left out. zod's flag alone also says so of every `z.preprocess`. */
export function isOmittable(schema: Schema): boolean {
  return (
    schema._zod.optin !== undefined &&
    layers(schema).some((layer) => OMITTABLE.has(layer._zod.def.type))
  );
}

/** Whether the schema may supply a value when it is given none. */
export function hasDefault(schema: Schema): boolean {
  const { optin, optout } = schema._zod;
  return isOmittable(schema) && (optin === "defaulted" || optout !== "optional");
}

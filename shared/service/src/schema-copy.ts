// zod shares what lies inside a default, lets some async functions through, and carries every
// issue up through every level. A service parses with its own copy of a schema, which does not.
import { z } from "zod";
import { copyData } from "./copy-data.ts";
import { synchronous } from "./synchronous.ts";

type Schema = z.core.$ZodType;

/** The fields in which zod's definitions hold other schemas, alone or in a list. */
const CHILDREN = new Set(
  "innerType element items rest options left right in out keyType valueType catchall".split(" "),
);

/** Of the issues that lie more keys down than this, one is kept. */
export const DEEP = 20;

/** Keeps getters as getters, which a spread would not. */
const merge: <Def extends object>(def: Def, changes: object) => Def = z.core.util.mergeDefs;

const copies = new WeakMap<Schema, Schema>();

export function copySchema<S extends Schema>(schema: S): S;
export function copySchema(schema: Schema): Schema {
  const known = copies.get(schema);
  if (known) return known;
  // Stands in for the copy while it is made, in case the schema contains itself.
  copies.set(schema, thinned(z.lazy(() => copySchema(schema))));
  const copy = makeCopy(schema);
  copies.set(schema, copy);
  return copy;
}

function makeCopy(schema: Schema): Schema {
  if (schema instanceof z.core.$ZodLazy) {
    // zod keeps the getter's answer in `_cachedInner`.
    const getter = () => copySchema(schema._zod.innerType);
    return thinned(withChanges(schema, { ...changesTo(schema), getter, _cachedInner: undefined }));
  }
  if (schema instanceof z.core.$ZodObject) return copyObject(schema);
  if (schema instanceof z.core.$ZodDefault || schema instanceof z.core.$ZodPrefault) {
    const { def } = schema._zod;
    return withChanges(schema, {
      ...changesTo(schema),
      get defaultValue() {
        return defaultOf(def);
      },
    });
  }
  // `z.instanceof` adds to its schema what no copy would have.
  if (schema instanceof z.core.$ZodCustom) return schema;
  const changes = changesTo(schema);
  if (schema instanceof z.core.$ZodCatch) {
    const { catchValue } = schema._zod.def;
    changes.catchValue = (caught: z.core.$ZodCatchCtx) => copyData(catchValue(caught), undefined);
  }
  return Object.keys(changes).length === 0 ? schema : withChanges(schema, changes);
}

function defaultOf(def: z.core.$ZodDefaultDef | z.core.$ZodPrefaultDef): unknown {
  const value = def.defaultValue;
  // `z.custom().default(() => store)` asks to share the store, and is known by giving it twice.
  const isOpaque = def.innerType instanceof z.core.$ZodCustom && typeof value === "object";
  return isOpaque && value === def.defaultValue ? value : copyData(value, undefined);
}

/** A getter in a shape stays a getter: it may make a new schema at every level, without end. */
function copyObject(schema: z.core.$ZodObject): Schema {
  const { def } = schema._zod;
  const written = z.core.util.rawShape(def) ?? def.shape;
  const shape = {};
  let mayRecur = false;
  for (const key of Reflect.ownKeys(written)) {
    const field = () => copyChild(Reflect.get(written, key));
    const isGetter = Reflect.getOwnPropertyDescriptor(written, key)?.get !== undefined;
    const property = isGetter ? { get: field } : { value: field() };
    Object.defineProperty(shape, key, { ...property, enumerable: true });
    mayRecur ||= isGetter;
  }
  const copy = withChanges(schema, { ...changesTo(schema), shape });
  return mayRecur ? thinned(copy) : copy;
}

/** Copies of a definition's schemas and checks, and guards round its functions. */
function changesTo({ _zod: { def } }: Schema | z.core.$ZodCheck<never>): Record<string, unknown> {
  const changes: Record<string, unknown> = {};
  // By key, since reading `defaultValue` would call the function that makes it.
  for (const key of Object.keys(def)) {
    if (CHILDREN.has(key)) changes[key] = copyChild(Reflect.get(def, key));
    else if (key === "checks" && "checks" in def) changes[key] = def.checks?.map(copyCheck);
    else if (key === "transform" || key === "fn" || key === "tx") {
      const original: unknown = Reflect.get(def, key);
      if (typeof original !== "function") continue;
      changes[key] = (...args: unknown[]) =>
        synchronous<unknown>(Reflect.apply(original, def, args));
    }
  }
  return changes;
}

function copyChild(child: unknown): unknown {
  if (Array.isArray(child)) return child.map(copyChild);
  return child instanceof z.core.$ZodType ? copySchema(child) : child;
}

function copyCheck(check: z.core.$ZodCheck<never>): z.core.$ZodCheck<never> {
  if (check instanceof z.core.$ZodCheckOverwrite)
    return new z.core.$ZodCheckOverwrite(merge(check._zod.def, changesTo(check)));
  // `refine` makes a schema that serves as a check.
  const isRefinement = check instanceof z.core.$ZodCustom && !check._zod.bag.Class;
  return isRefinement ? z.core.clone(check, merge(check._zod.def, changesTo(check))) : check;
}

function withChanges(schema: Schema, changes: object): Schema {
  return z.core.clone(schema, merge(schema._zod.def, changes), { parent: true });
}

/** Without this, a wrong tree costs its number of issues times the square of its depth. */
function thinned(schema: Schema): Schema {
  const internals = schema._zod;
  const run = internals.run.bind(internals);
  internals.run = (payload, context) => {
    const result = synchronous(run(payload, context));
    if (result.issues.length < 2) return result;
    const deep = result.issues.filter(isDeep);
    // An issue that stops the later checks must stay, or they would run on a wrong value.
    const kept = deep.find((issue) => issue.continue !== true) ?? deep[0];
    result.issues = result.issues.filter((issue) => issue === kept || !isDeep(issue));
    return result;
  };
  return schema;
}

function isDeep({ path = [] }: z.core.$ZodRawIssue): boolean {
  return path.length > DEEP;
}

import { z } from "zod";
import { elements, fields, isList, layers } from "./schema-layers.ts";

/** More schemas than this on one path means that a function builds them afresh at every level. */
const TOO_MANY = 1000;

/**
 * `lines[2].sku`. Only an index, or a name that the schema declares, is printed. Any other key may
 * be an email or a token, so it prints as `*`.
 */
export function printPath(root: z.core.$ZodType, path: readonly PropertyKey[]): string {
  let here = layers(root);
  const met = new Set(here);
  const printable = path.map((key) => {
    const named = here.flatMap(fields).flatMap(([name, schema]) => (name === key ? [schema] : []));
    const isKnown = named.length > 0 || (typeof key === "number" && isList(here));
    const next = new Set([...(named.length > 0 ? named : others(here)), ...here.flatMap(elements)]);
    // They would multiply without end, so follow only the first.
    here = [...next].slice(0, met.size > TOO_MANY ? 1 : undefined).flatMap(layers);
    for (const layer of here) met.add(layer);
    return isKnown ? key : "*";
  });
  return z.core.toDotPath(printable).replaceAll('["*"]', ".*").replace(/^\.\*/, "*");
}

/** The schemas for the keys that an object does not name. */
function others(all: readonly z.core.$ZodType[]): z.core.$ZodType[] {
  return all.flatMap((layer) =>
    layer instanceof z.core.$ZodObject ? (layer._zod.def.catchall ?? []) : [],
  );
}

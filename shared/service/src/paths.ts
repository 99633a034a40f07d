import { z } from "zod";
import { elements, fields, isKeyed, layers } from "./schema-layers.ts";

/** `lines[2].sku`. The key of a record or a map may be an email or a token, so it prints as `*`. */
export function printPath(root: z.core.$ZodType, path: readonly PropertyKey[]): string {
  let here = layers(root);
  const printable = path.map((key) => {
    const isData = here.some(isKeyed);
    const named = here.flatMap(fields).flatMap(([name, schema]) => (name === key ? [schema] : []));
    here = [...named, ...here.flatMap(elements)].flatMap(layers);
    return isData ? "*" : key;
  });
  return z.core.toDotPath(printable).replaceAll('["*"]', ".*");
}

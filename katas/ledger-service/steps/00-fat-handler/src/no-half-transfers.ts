import type { MiddlewareHandler } from "hono";
import { readJson, refuse } from "./http.ts";

/**
 * Entries in the category "transfer" come in pairs, so a client may not post one alone. The rule
 * stays out of the entry's own checks, because a transfer has to pass those.
 */
export const noHalfTransfers: MiddlewareHandler = async (c, next) => {
  const { category } = await readJson(c);
  if (category !== "transfer") return next();
  return refuse(c, 422, "invalid", "category must not be transfer. Make a transfer instead.");
};

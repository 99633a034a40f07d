import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { FailureType } from "./failure-type.ts";
import type { Result } from "./result.ts";

const STATUS: Record<FailureType, ContentfulStatusCode> = {
  invalid: 422,
  sign_in_failed: 401,
  user_not_found: 404,
  account_not_found: 404,
  category_not_found: 404,
  job_not_found: 404,
  insufficient_funds: 409,
};

/** Takes a result or a promise of one, so a route need not know whether its service is async. */
export async function respond(
  c: Context,
  outcome: Result<object> | Promise<Result<object>>,
  status: ContentfulStatusCode = 200,
) {
  const result = await outcome;
  if (result.ok) return c.json(result.value, status);
  return c.json({ error: result.error }, STATUS[result.error.type]);
}

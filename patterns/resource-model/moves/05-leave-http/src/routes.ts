import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { InvalidPublication, PublicationConflict } from "./publication.ts";

/** Gives the model's refusals a status. Any other error goes on to the app's error handler. */
export function orRefuse(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (error instanceof InvalidPublication) refuse(422, error.message);
    if (error instanceof PublicationConflict) refuse(409, error.message);
    throw error;
  }
}

function refuse(status: 400 | 404 | 409 | 422, message: string): never {
  throw new HTTPException(status, { message });
}

export async function readPublication(c: Context): Promise<{ by: string }> {
  const body: unknown = await c.req.json().catch(() => null);
  if (typeof body !== "object" || body === null) refuse(400, "Send a JSON object.");
  const { by }: Record<string, unknown> = { ...body };
  if (typeof by !== "string") refuse(422, '"by" must name an editor.');
  return { by };
}

import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";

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

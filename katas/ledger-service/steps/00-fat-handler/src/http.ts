import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import * as z from "zod";
import type { Deps } from "./deps.ts";

export type SignedIn = { Variables: { userId: number } };

const MAX_BODY_BYTES = 4096;
const MAX_DISCARDED_BYTES = 1_000_000;
const jsonObject = z.record(z.string(), z.unknown());

export function refuse(c: Context, status: ContentfulStatusCode, type: string, message: string) {
  return c.json({ error: { type, message } }, status);
}

/** The connection can carry another request only once this body has been read to its end. */
async function refuseLargeBody(c: Context) {
  const isWorthReading = Number(c.req.header("Content-Length")) <= MAX_DISCARDED_BYTES;
  const wasRead = isWorthReading && (await c.req.arrayBuffer().catch(() => undefined));
  if (!wasRead) c.header("Connection", "close");
  return refuse(c, 413, "too_large", `The body must be at most ${MAX_BODY_BYTES} bytes.`);
}

/** An app with no routes yet, which answers every mishap in JSON. */
export function emptyApp({ reportError }: Deps) {
  return new Hono<SignedIn>()
    .use(bodyLimit({ maxSize: MAX_BODY_BYTES, onError: refuseLargeBody }))
    .notFound((c) => refuse(c, 404, "no_route", `There is no ${c.req.method} ${c.req.path}.`))
    .onError((error, c) => {
      if (error instanceof HTTPException) return error.getResponse();
      reportError(error);
      return refuse(c, 500, "internal", "Something went wrong on our side.");
    });
}

export async function readJson(c: Context): Promise<Record<string, unknown>> {
  const body = jsonObject.safeParse(await c.req.json<unknown>().catch(() => undefined));
  if (body.success) return body.data;
  const res = refuse(c, 400, "malformed_json", "The body must be a valid JSON object.");
  throw new HTTPException(400, { res });
}

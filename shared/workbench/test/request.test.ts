import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { afterEach, expect, test, vi } from "vitest";
import { RequestWithBody } from "../src/runtime/node/request.ts";

afterEach(() => void vi.unstubAllGlobals());

test("the Request for Firefox lets middleware count a body, and the handler read it afterwards", async () => {
  vi.stubGlobal("Request", RequestWithBody);
  const app = new Hono().use(bodyLimit({ maxSize: 10 })).all("/", async (c) => {
    return c.json([await c.req.raw.clone().text(), await c.req.text()]);
  });
  const send = (body?) => app.request("/", { method: body ? "POST" : "GET", body });

  expect(await (await send("é")).json()).toEqual(["é", "é"]);
  expect(await (await send()).json()).toEqual(["", ""]);
  expect((await send("eleven long")).status).toBe(413);
});

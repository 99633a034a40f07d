import type { Hono } from "hono";
import * as naive from "./naive/index.ts";
import { createApp, draft } from "./refactored/index.ts";

let time = new Date("2030-03-01T08:00:00.000Z");
const now = () => time;
const forNine = { by: "Ada", at: "2030-03-01T09:00:00.000Z" };

async function send(app: Hono, method: string, path: string, body?: object): Promise<void> {
  const response = await app.request(path, { method, body: JSON.stringify(body) });
  const text = response.status === 201 ? "" : await response.text();
  const clock = time.toISOString().slice(11, 16);
  console.log(`  ${clock} ${method} ${path}: ${response.status} ${text}`.trimEnd());
}

console.log("Ada asks for 09:00. The naive app knows only now:");
const before = naive.createApp(new Map([["1", naive.draft("Budget")]]), now);
await send(before, "POST", "/articles/1/publish", forNine);
await send(before, "GET", "/front-page");

console.log("\nA publication can exist before it is live:");
const app = createApp(new Map([["1", draft("Budget")]]), now);
await send(app, "POST", "/articles/1/publication", forNine);
await send(app, "POST", "/articles/1/publication", { by: "Ben" });
await send(app, "GET", "/front-page");
time = new Date(forNine.at);
await send(app, "GET", "/front-page");
await send(app, "DELETE", "/articles/1/publication");
await send(app, "GET", "/front-page");

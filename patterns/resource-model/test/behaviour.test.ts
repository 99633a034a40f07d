import { describe, expect, test } from "vitest";
import { asDraft, EIGHT, NINE, openNewsroom } from "./support/newsroom.ts";
import { everyVersion } from "./versions.ts";

const byAda = { title: "Budget", status: "published", publishedAt: EIGHT, publishedBy: "Ada" };

describe.each(everyVersion)("%s: behaviour", (_version, code) => {
  test("publishes that article and no other, and records who did it and when", async () => {
    const { send, get } = openNewsroom(code);
    const response = await send("POST", "/articles/1/publish", { by: "Ada" });

    expect([response.status, await response.json()]).toEqual([201, byAda]);
    expect(await get("/front-page")).toEqual(["Budget"]);
  });

  test("refuses to publish twice, and keeps the first editor and time", async () => {
    const { send, get, setClock } = openNewsroom(code);
    await send("POST", "/articles/1/publish", { by: "Ada" });
    setClock(NINE);

    expect((await send("POST", "/articles/1/publish", { by: "Ben" })).status).toBe(409);
    expect(await get("/articles/1")).toEqual(byAda);
  });

  test("leaves no trace of the publication after unpublishing", async () => {
    const { send, get } = openNewsroom(code);
    await send("POST", "/articles/1/publish", { by: "Ada" });

    expect((await send("POST", "/articles/1/unpublish")).status).toBe(204);
    expect(await get("/articles/1")).toEqual(asDraft);
    expect(await get("/front-page")).toEqual([]);
  });

  test("refuses to unpublish a draft", async () => {
    const { send } = openNewsroom(code);

    expect((await send("POST", "/articles/1/unpublish")).status).toBe(409);
  });

  test("answers 422 when no editor is named, and publishes nothing", async () => {
    const { send, get } = openNewsroom(code);
    for (const body of [{}, { by: " " }, { by: 7 }]) {
      expect((await send("POST", "/articles/1/publish", body)).status).toBe(422);
    }
    expect(await get("/articles/1")).toEqual(asDraft);
  });

  test("answers 400 to a body that is not a JSON object", async () => {
    const { send } = openNewsroom(code);
    for (const body of ["{by:", "null", '"Ada"']) {
      expect((await send("POST", "/articles/1/publish", body)).status).toBe(400);
    }
  });

  test("answers 404 for an article that does not exist", async () => {
    const { send } = openNewsroom(code);

    expect((await send("GET", "/articles/9")).status).toBe(404);
    expect((await send("POST", "/articles/9/publish", { by: "Ada" })).status).toBe(404);
    expect((await send("POST", "/articles/9/unpublish")).status).toBe(404);
  });
});

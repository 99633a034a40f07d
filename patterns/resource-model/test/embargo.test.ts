import { expect, test } from "vitest";
import * as code from "../src/refactored/index.ts";
import { EIGHT, NINE, openNewsroom } from "./support/newsroom.ts";

test.each([
  "2030-03-01T09:00:00Z",
  "2030-03-01T09:00Z",
  "2030-03-01T09:00:00.000000Z",
  "2030-03-01T14:30:00+05:30",
  "2030-02-28T23:00:00-10:00",
])("reads %s as nine o'clock UTC", async (at) => {
  const response = await openNewsroom(code).send("POST", "/articles/1/publication", {
    by: "Ada",
    at,
  });

  expect((await response.json()).publishedAt).toBe(NINE);
});

test("shows only the schedule of an embargoed article, until its time", async () => {
  const { budget, send, get, setClock } = openNewsroom(code);
  budget.body = "Tax is up.";
  await send("POST", "/articles/1/publication", { by: "Ada", at: NINE });

  setClock("2030-03-01T08:59:59.999Z");
  expect(await get("/articles/1")).toEqual({
    status: "scheduled",
    publishedAt: NINE,
    publishedBy: "Ada",
  });
  setClock(NINE);
  expect(await get("/articles/1")).toMatchObject({ title: "Budget", body: "Tax is up." });
});

test("a reader cannot tell a draft or an embargoed article from a missing one", async () => {
  const { budget, now, setClock } = openNewsroom(code);
  const app = code.createReaderApp(new Map([["1", budget]]), now);
  async function read(path) {
    const response = await app.request(path);
    return [response.status, await response.text()];
  }
  const missing = [404, "No article has that id."];

  expect(await read("/articles/9")).toEqual(missing);
  expect(await read("/articles/1")).toEqual(missing);
  new code.Publication(budget, now).create({ by: "Ada", at: new Date(NINE) });
  expect(await read("/articles/1")).toEqual(missing);
  expect(await read("/front-page")).toEqual([200, "[]"]);

  setClock(NINE);
  expect(await read("/articles/1")).toEqual([200, `{"title":"Budget","publishedAt":"${NINE}"}`]);
  expect(await read("/front-page")).toEqual([200, '["Budget"]']);
});

test("shows an article whose fields are getters", async () => {
  class Row {
    publishedAt = new Date(EIGHT);
    publishedBy = "Ada";
    get title() {
      return "Budget";
    }
  }
  const app = code.createApp(new Map([["1", new Row()]]), () => new Date(NINE));

  expect(await (await app.request("/front-page")).json()).toEqual(["Budget"]);
});

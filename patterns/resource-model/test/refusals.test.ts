import { expect, test } from "vitest";
import * as code from "../src/refactored/index.ts";
import { NINE, openNewsroom } from "./support/newsroom.ts";

const PUBLICATION = "/articles/1/publication";
const BAD_TIME = '"at" must look like 2030-03-01T09:00:00.000Z.';

test.each([
  ["{by:", "Send a JSON object."],
  [{}, '"by" must name an editor.'],
  [{ by: " " }, '"by" must name an editor.'],
  [{ by: "Ada", at: "2029-03-01T09:00:00.000Z" }, '"at" must be now or later.'],
  [{ by: "Ada", at: "2031-02-30T09:00:00.000Z" }, BAD_TIME],
  [{ by: "Ada", at: "2031-03-01T09:00:00.000" }, BAD_TIME],
  [{ by: "Ada", at: "2031-02-30T09:00:00+01:00" }, BAD_TIME],
  [{ by: "Ada", at: "2031-03-01T09:00:61Z" }, BAD_TIME],
  [{ by: "Ada", at: "2031-03-01T09:00:00+25:00" }, BAD_TIME],
  [{ by: "Ada", at: "2031-03-01" }, BAD_TIME],
  [{ by: "Ada", at: [NINE] }, BAD_TIME],
  [{ by: "\u200B" }, '"by" must name an editor.'],
  [{ by: "Ada", at: null }, BAD_TIME],
])("says what is wrong with the body %j", async (body, message) => {
  const response = await openNewsroom(code).send("POST", PUBLICATION, body);

  expect(await response.text()).toBe(message);
});

test("says which state stands in the way", async () => {
  const { send } = openNewsroom(code);
  const text = async (...request) => (await send(...request)).text();

  expect(await text("DELETE", "/articles/9/publication")).toBe("No article has that id.");
  expect(await text("DELETE", PUBLICATION)).toBe("It is not published.");
  await send("POST", PUBLICATION, { by: "Ada", at: NINE });
  expect(await text("POST", PUBLICATION, { by: "Ben" })).toBe("It is already scheduled.");
});

test("refuses an invalid Date from a script", () => {
  const { budget, now } = openNewsroom(code);
  const create = () => new code.Publication(budget, now).create({ by: "Ada", at: new Date(NaN) });

  expect(create).toThrow(code.InvalidPublication);
});

test("keeps its time when a script reuses the Date for the next article", () => {
  const { budget, now } = openNewsroom(code);
  const at = new Date(NINE);
  new code.Publication(budget, now).create({ by: "Ada", at });
  at.setUTCHours(10);

  expect(budget.publishedAt).toEqual(new Date(NINE));
});

test("leaves an unexpected error to the error handler, and does not blame the request", async () => {
  const app = code.createApp(new Map([["1", code.draft("Budget")]]), () => {
    throw new Error("no clock");
  });
  app.onError((error, c) => c.text(error.message, error.status ?? 500));
  const response = await app.request(PUBLICATION, { method: "POST", body: '{"by":"Ada"}' });

  expect([response.status, await response.text()]).toEqual([500, "no clock"]);
});

test("each refusal has its name in a log", () => {
  expect(String(new code.InvalidPublication("no"))).toBe("InvalidPublication: no");
  expect(String(new code.PublicationConflict("no"))).toBe("PublicationConflict: no");
});

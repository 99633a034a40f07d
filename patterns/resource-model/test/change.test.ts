import { describe, expect, test } from "vitest";
import { asDraft, EIGHT, NINE, openNewsroom } from "./support/newsroom.ts";
import { changedVersions } from "./versions.ts";

const PUBLICATION = "/articles/1/publication";
const forNine = { by: "Ada", at: NINE };
// No title: an answer may leave it out until the embargo ends.
const scheduled = { status: "scheduled", publishedAt: NINE, publishedBy: "Ada" };

describe.each(changedVersions)("%s: change request", (_version, code) => {
  test("publishes at once when the publication has no time", async () => {
    const { send, get } = openNewsroom(code);

    expect((await send("POST", PUBLICATION, { by: "Ada" })).status).toBe(201);
    expect(await get("/articles/1")).toMatchObject({ status: "published", publishedAt: EIGHT });
  });

  test("keeps a scheduled article off the front page until its time, to the millisecond", async () => {
    const { send, get, setClock } = openNewsroom(code);
    const response = await send("POST", PUBLICATION, forNine);
    expect(response.status).toBe(201);
    expect(await response.json()).toMatchObject(scheduled);

    setClock("2030-03-01T08:59:59.999Z");
    expect(await get("/front-page")).toEqual([]);
    setClock(NINE);
    expect(await get("/front-page")).toEqual(["Budget"]);
    expect(await get("/articles/1")).toMatchObject({ title: "Budget", status: "published" });
  });

  test("refuses to publish a scheduled article again, by the new route or the old", async () => {
    const { send, get } = openNewsroom(code);
    await send("POST", PUBLICATION, forNine);

    expect((await send("POST", PUBLICATION, { by: "Ben" })).status).toBe(409);
    expect((await send("POST", "/articles/1/publish", { by: "Ben" })).status).toBe(409);
    expect(await get("/articles/1")).toMatchObject(scheduled);
  });

  test("cancels a scheduled publication for good", async () => {
    const { send, get, setClock } = openNewsroom(code);
    await send("POST", PUBLICATION, forNine);

    expect((await send("DELETE", PUBLICATION)).status).toBe(204);
    setClock(NINE);
    expect(await get("/articles/1")).toEqual(asDraft);
    expect((await send("DELETE", PUBLICATION)).status).toBe(409);
  });

  test("answers 422 to a time that has passed or is not a time, and publishes nothing", async () => {
    const { send, get } = openNewsroom(code);
    for (const at of ["2030-03-01T07:59:59.999Z", "after lunch", true]) {
      expect((await send("POST", PUBLICATION, { by: "Ada", at })).status).toBe(422);
    }
    expect(await get("/articles/1")).toEqual(asDraft);
  });

  test("lets a script schedule without HTTP, and the routes see it", async () => {
    const { budget, now, get, setClock } = openNewsroom(code);
    const publication = new code.Publication(budget, now);
    publication.create({ by: "Ada", at: new Date(NINE) });

    expect(await get("/articles/1")).toMatchObject(scheduled);
    expect(publication.status).toBe("scheduled");
    setClock(NINE);
    expect(publication.status).toBe("published");
  });

  test("holds a script to the same rules as the routes", async () => {
    const { budget, now, send } = openNewsroom(code);
    const publication = new code.Publication(budget, now);

    expect(() => publication.create({ by: "" })).toThrow(Error);
    expect(() => publication.create({ by: "Ben", at: new Date(0) })).toThrow(Error);
    await send("POST", PUBLICATION, forNine);
    expect(() => publication.create({ by: "Ben" })).toThrow(Error);
    publication.destroy();
    expect(publication.status).toBe("draft");
    expect(() => publication.destroy()).toThrow(Error);
  });
});

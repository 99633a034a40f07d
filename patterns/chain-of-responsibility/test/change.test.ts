import { describe, expect, test, vi } from "vitest";
import { fakeSettings, ok, request } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

const answer = { handle: async () => ok };
const pass = { handle: (received, next) => next(received) };

/** A handler with state of its own, so it only works when called as a method. */
class BlockList {
  #ip;
  constructor(ip) {
    this.#ip = ip;
  }
  async handle(received, next) {
    return received.ip === this.#ip ? { status: 403, body: "blocked" } : next(received);
  }
}

describe.each(changedVersions)("%s: change request", (_version, code) => {
  function apiWith(handlers, settings = fakeSettings()) {
    const api = new code.Api(settings);
    api.chain("/notes", handlers);
    return api;
  }

  test("runs none of the usual checks on a route with its own chain", async () => {
    const settings = fakeSettings();
    const api = apiWith([answer], settings);

    expect(await api.handle(request({ token: undefined, body: "far too long" }))).toEqual(ok);
    expect(settings.charged).toEqual([]);
  });

  test("stops at the first handler that answers, even one that the caller wrote", async () => {
    const handle = vi.fn(async () => ok);
    const api = apiWith([new BlockList("192.0.2.66"), { handle }]);

    expect((await api.handle(request({ ip: "192.0.2.66" }))).status).toBe(403);
    expect(handle).not.toHaveBeenCalled();
    expect(await api.handle(request())).toEqual(ok);
  });

  test("charges the address before sign-in and the user after it", async () => {
    const settings = fakeSettings();
    const limit = new code.RateLimit(settings.quota);
    await apiWith([limit, new code.SignIn(settings.sessions), limit, answer]).handle(request());

    expect(settings.charged).toEqual(["192.0.2.7", "ada"]);
  });

  test("lets a caller's handler use one of ours, to skip it for some requests", async () => {
    const { sessions, quota } = fakeSettings();
    const exceptFrom = (ip, check) => ({
      handle: (received, next) =>
        received.ip === ip ? next(received) : check.handle(received, next),
    });
    const checks = [new code.SignIn(sessions), new code.RateLimit(quota), new code.BodyLimit(8)];
    const api = apiWith([...checks.map((check) => exceptFrom("192.0.2.1", check)), answer]);

    expect(await api.handle(request())).toEqual(ok);
    expect((await api.handle(request({ body: "123456789" }))).status).toBe(413);
    expect(await api.handle(request({ body: "123456789", ip: "192.0.2.1" }))).toEqual(ok);
  });

  test("lets a route set its own body limit", async () => {
    const api = apiWith([new code.BodyLimit(8), answer]);

    expect(await api.handle(request({ body: "12345678" }))).toEqual(ok);
    expect((await api.handle(request({ body: "123456789" }))).status).toBe(413);
  });

  test("keeps two routes apart when they share a handler", async () => {
    const api = apiWith([pass, answer]);
    api.chain("/photos", [pass, { handle: async () => ({ status: 201, body: "stored" }) }]);

    expect((await api.handle(request())).status).toBe(200);
    expect((await api.handle(request({ path: "/photos" }))).status).toBe(201);
  });

  test("hands a later handler's reply back through the earlier ones", async () => {
    const sign = (mark) => ({
      async handle(received, next) {
        const reply = await next(received);
        return { ...reply, body: `${reply.body} ${mark}` };
      },
    });
    const api = apiWith([sign("outer"), sign("inner"), answer]);

    expect((await api.handle(request())).body).toBe("done inner outer");
  });

  test("answers 404 when every handler passes the request on", async () => {
    expect(await apiWith([pass, pass]).handle(request())).toMatchObject({ status: 404 });
  });

  test("rejects a second call to next, and runs the rest of the chain only once", async () => {
    const handle = vi.fn(async () => ok);
    const twice = {
      async handle(received, next) {
        await next(received);
        return next(received);
      },
    };

    await expect(apiWith([twice, { handle }]).handle(request())).rejects.toBeInstanceOf(Error);
    expect(handle).toHaveBeenCalledTimes(1);
  });

  test("keeps each request's place when two are in one chain at once", async () => {
    const echo = { handle: async ({ body }) => ({ status: 200, body }) };
    const api = apiWith([new code.SignIn(fakeSettings().sessions), pass, echo]);
    const replies = await Promise.all(["one", "two"].map((body) => api.handle(request({ body }))));

    expect(replies.map(({ body }) => body)).toEqual(["one", "two"]);
  });
});

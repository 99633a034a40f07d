import { describe, expect, test, vi } from "vitest";
import { fakeSettings, ok, request } from "./support/fakes.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { Api }) => {
  function setUp(options = {}) {
    const settings = fakeSettings(options);
    const action = vi.fn(async (_request) => ok);
    const api = new Api(settings);
    api.route("/notes", action);
    return { api, action, charged: settings.charged };
  }

  test("returns the action's reply when every check passes", async () => {
    expect(await setUp().api.handle(request())).toEqual(ok);
  });

  test("tells the action who signed in", async () => {
    const { api, action } = setUp();
    await api.handle(request());

    expect(action.mock.calls[0]?.[0]).toMatchObject({ user: "ada", body: "hi" });
  });

  test("serves a second request as it did the first", async () => {
    const { api, charged } = setUp();
    await api.handle(request());

    expect(await api.handle(request())).toEqual(ok);
    expect(charged).toEqual(["ada", "ada"]);
  });

  test.each([
    ["no token", undefined],
    ["an unknown token", "stale"],
  ])("answers 401 to %s, and spends no quota", async (_case, token) => {
    const { api, action, charged } = setUp();

    expect(await api.handle(request({ token }))).toEqual({ status: 401, body: "Sign in first." });
    expect(charged).toEqual([]);
    expect(action).not.toHaveBeenCalled();
  });

  test("answers 429 when the quota is spent, before it looks at the body", async () => {
    const { api, action } = setUp({ allowance: 0 });

    expect(await api.handle(request({ body: "far too long" }))).toEqual({
      status: 429,
      body: "Too many requests. Try again later.",
    });
    expect(action).not.toHaveBeenCalled();
  });

  test("accepts a body of exactly the limit", async () => {
    expect(await setUp().api.handle(request({ body: "12345" }))).toEqual(ok);
  });

  test("answers 413 to a body over the limit, counted in bytes", async () => {
    const { api, action } = setUp();

    // Two characters of three bytes each.
    expect(await api.handle(request({ body: "€€" }))).toEqual({
      status: 413,
      body: "Send at most 5 bytes.",
    });
    expect(action).not.toHaveBeenCalled();
  });

  test("answers 404 to a path with no route", async () => {
    expect(await setUp().api.handle(request({ path: "/nope" }))).toEqual({
      status: 404,
      body: "Nothing answers /nope.",
    });
  });

  test("lets an action's failure reach the caller", async () => {
    const { api, action } = setUp();
    action.mockRejectedValue(new Error("disk full"));

    await expect(api.handle(request())).rejects.toThrow("disk full");
  });
});

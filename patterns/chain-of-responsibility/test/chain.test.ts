import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { accessLog, bodyLimit, compose } from "../src/idiomatic/index.ts";
import { fakeSettings, ok, request } from "./support/fakes.ts";
import { changedVersions, everyVersion } from "./versions.ts";

describe.each(changedVersions)("%s: chains", (_version, { Api, BodyLimit }) => {
  function send(handlers) {
    const api = new Api(fakeSettings());
    api.chain("/notes", handlers);
    return api.handle(request());
  }

  test("any chain runs in order up to its first answer, and no further", async () => {
    const law = fc.asyncProperty(fc.array(fc.boolean()), async (answers) => {
      const ran: number[] = [];
      const reply = await send(
        answers.map((willAnswer, index) => ({
          async handle(received, next) {
            ran.push(index);
            return willAnswer ? ok : next(received);
          },
        })),
      );

      const first = answers.indexOf(true);
      expect(ran).toEqual([...answers.keys()].filter((index) => first < 0 || index <= first));
      expect(reply.status).toBe(first < 0 ? 404 : 200);
    });
    await fc.assert(law, { seed: 5, numRuns: 50 });
  });

  test("names the route whose handler called next twice, even without waiting", async () => {
    const hasty = { handle: (received, next) => Promise.all([next(received), next(received)]) };

    await expect(send([hasty])).rejects.toThrow("A handler for /notes called next twice");
  });

  test("rejects, and does not throw, when a handler throws at once", async () => {
    const handle = () => {
      throw new Error("bad handler");
    };

    await expect(send([{ handle }])).rejects.toThrow("bad handler");
  });

  test.each([-1, 1.5, Number.NaN])("refuses a body limit of %s", (limit) => {
    expect(() => new BodyLimit(limit)).toThrow(`The body limit is ${limit}.`);
  });

  test("allows a body limit of 0, for a route that takes no body", async () => {
    expect((await send([new BodyLimit(0)])).status).toBe(413);
  });
});

test.each(everyVersion)(
  "%s: refuses a second route for a path, and keeps the first",
  async (_version, { Api }) => {
    const api = new Api(fakeSettings());
    api.route("/notes", async () => ok);

    expect(() => api.route("/notes", async () => ({ status: 500, body: "" }))).toThrow(
      "/notes already has a route",
    );
    expect(await api.handle(request())).toEqual(ok);
  },
);

test("the access log records a refusal made further down the chain", async () => {
  const lines: string[] = [];
  const reply = await compose([accessLog((line) => lines.push(line)), bodyLimit(1)])(request());

  expect(reply.status).toBe(413);
  expect(lines).toEqual(["192.0.2.7 /notes 413"]);
});

test.each(changedVersions)("%s: a request cannot name its own user", async (_version, code) => {
  const settings = fakeSettings();
  const api = new code.Api(settings);
  api.chain("/notes", [new code.RateLimit(settings.quota)]);
  await api.handle(request({ user: "ada" }));

  expect(settings.charged).toEqual(["192.0.2.7"]);
});

test.each(changedVersions)("%s: no user shares a quota with an address", async (_version, code) => {
  const { quota, charged } = fakeSettings();
  const limit = new code.RateLimit(quota);
  const marked = ["192.0.2.17", "2001:db8::7", "user:192.0.2.17"];
  const plain = ["42", "v1.2.3.4", "1.2.3.4b"];
  for (const user of [...marked, ...plain]) await limit.handle(request({ user }), async () => ok);

  expect(charged).toEqual([...marked.map((user) => `user:${user}`), ...plain]);
});

test.each(everyVersion)("%s: passes on inherited and extra fields", async (_version, { Api }) => {
  const api = new Api(fakeSettings());
  api.route("/notes", async (received) => ({ status: 200, body: received }));
  const inheriting = Object.assign(Object.create(request()), { traceId: "t1" });

  expect((await api.handle(inheriting)).body).toEqual(request({ traceId: "t1", user: "ada" }));
});

test("the access log writes one line for a request that fails, whatever its path", async () => {
  const lines: string[] = [];
  const send = compose([
    accessLog((line) => lines.push(line)),
    () => Promise.reject(new Error("full")),
  ]);

  await expect(send(request({ path: "/a\n/b" }))).rejects.toThrow("full");
  expect(lines).toEqual([String.raw`192.0.2.7 /a\n/b failed`]);
});

test("a broken access log leaves the reply as it was", async () => {
  const send = compose([accessLog(() => JSON.parse("")), async () => ok]);

  expect(await send(request())).toEqual(ok);
});

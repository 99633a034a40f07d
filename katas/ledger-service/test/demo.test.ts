import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const patiently = { timeout: 50_000, interval: 50 };

const DEEP_QUERIES = [
  `{a(b:${"[".repeat(4000)}`,
  `{accounts(b:${"[".repeat(2000)}${"]".repeat(2000)}){id}}`,
  "{a".repeat(2000),
  `${"{a".repeat(1300)}${"}".repeat(1300)}`,
  `query($a:${"[".repeat(2000)}Int${"]".repeat(2000)}){accounts{id}}`,
];

function startDemo(port) {
  const env = { ...process.env, PORT: String(port) };
  const child = spawn(process.execPath, ["--import", "tsx", "demo.ts"], { cwd, env });
  const demo = { stdout: "", stderr: "", closed: once(child, "close") };
  child.stdout.on("data", (chunk) => (demo.stdout += chunk));
  child.stderr.on("data", (chunk) => (demo.stderr += chunk));
  onTestFinished(async () => {
    child.kill();
    await demo.closed;
  });
  return demo;
}

/** The printed curl commands, as arguments for `fetch`. */
function requestsIn(text) {
  const [, token] = /AUTH='Authorization: (.+)'/.exec(text);
  const commands = text.replaceAll("\\\n", "").match(/curl .*/g);
  return commands.map((command) => {
    const body = /-d '(.*)'/.exec(command)?.[1];
    const headers = command.includes("$AUTH") ? { Authorization: token } : {};
    return [/http:\S+/.exec(command)[0], { method: body ? "POST" : "GET", headers, body }];
  });
}

describe("the demo", { timeout: 60_000 }, () => {
  test("serves on 127.0.0.1, and every request that it prints does what it says", async () => {
    const demo = startDemo(0);
    await vi.waitUntil(() => demo.stdout.includes("See the balances"), patiently);
    const requests = requestsIn(demo.stdout);
    const count = (pattern) => demo.stdout.match(pattern)?.length;

    const responses = [];
    for (const [url, options] of requests) {
      expect(new URL(url).hostname).toBe("127.0.0.1");
      // One notice for the expense, and two for each of the three transfers.
      if (url.endsWith("/transfer-jobs/1"))
        await vi.waitUntil(() => count(/^Notice/gm) === 7, patiently);
      const response = await fetch(url, options);
      responses.push([response.status, await response.json()]);
    }

    expect(responses).toMatchObject([
      [201, { token: expect.any(String) }],
      [201, { balance: 98_001 }],
      [201, { fromBalance: 95_501, toBalance: 2500 }],
      [200, { data: { transfer: { toBalance: 5000 } } }],
      [202, { jobId: 1 }],
      [200, { status: "done" }],
      [422, { error: { type: "invalid" } }],
      [404, { error: { type: "account_not_found" } }],
      [401, { error: { type: "unauthenticated" } }],
      [200, [{ balance: 90_501 }, { balance: 7500 }]],
    ]);

    const [url, options] = requests[2];
    expect((await fetch(url, { ...options, body: options.body.padEnd(5000) })).status).toBe(413);

    // Here, because a test's own thread has a larger stack than a server has.
    const ask = (query) => fetch(requests[3][0], { ...options, body: JSON.stringify({ query }) });
    expect(await (await ask(DEEP_QUERIES[0])).json()).toEqual({
      errors: [{ message: "The query is nested too deeply." }],
    });
    for (const query of DEEP_QUERIES) {
      const response = await ask(query);
      expect([response.status, await response.json()]).toMatchObject([
        400,
        {
          errors: expect.arrayContaining([
            expect.objectContaining({ message: expect.any(String) }),
          ]),
        },
      ]);
    }
    expect(demo.stderr).toBe("");
  });

  test("says so when its port is taken", async () => {
    const squatter = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => void squatter.close());
    await once(squatter, "listening");
    const { port } = squatter.address();

    const demo = startDemo(port);

    expect((await demo.closed)[0]).toBe(1);
    expect(demo.stderr).toBe(
      `Port ${port} is taken. Set PORT to another, or to 0 for any free port.\n`,
    );
  });

  test("says so when PORT is not a port", async () => {
    const demo = startDemo("http");

    expect((await demo.closed)[0]).toBe(1);
    expect(demo.stderr).toBe('PORT must be a whole number from 0 to 65535, not "http".\n');
  });
});

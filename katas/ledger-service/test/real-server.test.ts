// Promised of our code from the step that first has it. A learner is not held to these.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { Agent, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { serve } from "@hono/node-server";
import Database from "libsql";
import { describe, expect, onTestFinished, test } from "vitest";
import { recordEntry, transaction, Transfer } from "../assembled/finished/src/index.ts";
import { openLedger } from "./ledger.ts";

const steps = Object.entries(
  import.meta.glob("../assembled/[0-9]*/src/index.ts", { eager: true }),
).map(([path, step]) => [path.split("/")[2], step]);

const entry = { accountId: 1, kind: "expense", amount: 250, category: "rent" };
const transfer = { fromAccountId: 1, toAccountId: 2, amount: 1 };

describe.each(steps)("%s", (_name, step) => {
  test("an entry is saved while another connection is reading the file", async () => {
    const dir = mkdtempSync(join(tmpdir(), "ledger-"));
    const file = join(dir, "ledger.db");
    const { db, send, errors } = openLedger(step, file);
    const reader = new Database(file);
    onTestFinished(() => {
      reader.close();
      db.close();
      // Windows keeps the file locked until libsql's statements have been collected.
      if (process.platform !== "win32") rmSync(dir, { recursive: true });
    });
    reader.exec("BEGIN; SELECT * FROM accounts");

    expect(await send("/entries", entry)).toMatchObject({ status: 201, body: { balance: 750 } });
    expect((await send("/accounts")).body[0].balance).toBe(750);
    expect(errors).toEqual([]);
  });

  test("an entry in the category transfer gets 422, and books nothing", async () => {
    const { send, snapshot } = openLedger(step);
    const before = snapshot();

    expect(await send("/entries", { ...entry, category: "transfer" })).toMatchObject({
      status: 422,
      body: { error: { type: "invalid", message: expect.stringContaining("category") } },
    });
    expect(snapshot()).toEqual(before);
  });
});

describe.each(steps.filter(([, step]) => step.runJobs))("%s", (_name, step) => {
  test("the event loop gets a turn after every job, and no notice is lost", async () => {
    const { send, rows, runJobs, notices } = openLedger(step);
    for (let job = 0; job < 20; job += 1) await send("/transfer-jobs", transfer);
    const countDone = () => rows("SELECT id FROM jobs WHERE status = 'done'").length;

    const seen = new Set();
    let next = setImmediate(function look() {
      seen.add(countDone());
      next = setImmediate(look);
    });
    await runJobs();
    clearImmediate(next);

    expect([...seen]).toEqual(expect.arrayContaining(Array.from({ length: 19 }, (_, n) => n + 1)));
    expect(countDone()).toBe(20);
    expect(notices.length).toBe(40);
  });
});

describe.each(steps.slice(4))("%s", (_name, step) => {
  test.each([0, -1])("the user %i is not found, like any other", async (userId) => {
    const result = await step.recordEntry(openLedger(step).deps, userId, entry);

    expect(result).toMatchObject({ ok: false, error: { type: "user_not_found" } });
  });
});

/** Serves the finished ledger on loopback, to a client that keeps one connection open. */
async function connect({ app, tokens } = openLedger()) {
  const server = serve({
    fetch: app.fetch,
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
  });
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => {
    agent.destroy();
    server.close();
  });
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/transfers`;

  return async (body, moreHeaders = {}) => {
    const headers = { Authorization: `Bearer ${tokens[1]}`, ...moreHeaders };
    const sent = request(url, { method: "POST", agent, headers }).end(body);
    const [response] = await once(sent, "response");
    const { localPort } = sent.socket;
    await text(response);
    return { status: response.statusCode, connection: response.headers.connection, localPort };
  };
}

test("a request is answered while 3,000 jobs are queued", async () => {
  const ledger = openLedger();
  const { db, rows, runJobs, errors } = ledger;
  const queue = db.prepare("INSERT INTO jobs (user_id, payload) VALUES (1, ?)");
  for (let job = 0; job < 3000; job += 1) queue.run(JSON.stringify(transfer));
  const post = await connect(ledger);

  const running = runJobs();
  const { status } = await post(JSON.stringify(transfer));
  const waiting = rows("SELECT id FROM jobs WHERE status = 'queued'").length;
  await transaction(db, () => db.exec("DELETE FROM jobs"));
  await running;

  expect({ status, errors }).toEqual({ status: 201, errors: [] });
  expect(waiting).toBeGreaterThan(0);
});

test("a notice may start another entry, which is saved and announced too", async () => {
  const { deps, rows, errors } = openLedger();
  const fees = [];
  deps.notify = ({ accountId }) => {
    const fee = { ...entry, accountId: 2, amount: 5 };
    fees.push(accountId === 1 ? recordEntry(deps, 1, fee) : undefined);
  };

  await Transfer.with(deps).callOrThrow({ ...transfer, userId: 1 });
  await Promise.all(fees);

  expect(rows("SELECT change FROM entries").map(({ change }) => change)).toEqual([-1, 1, -5]);
  expect({ notices: fees.length, errors }).toEqual({ notices: 3, errors: [] });
});

describe("after a body that is too large", () => {
  const good = JSON.stringify(transfer);

  test("300 kB gets 413, and the same connection then makes a transfer", async () => {
    const post = await connect();

    const refused = await post(good.padEnd(300_000));

    expect(refused.status).toBe(413);
    expect(await post(good)).toMatchObject({ status: 201, localPort: refused.localPort });
  });

  test.each([
    ["of unknown length", { "Transfer-Encoding": "chunked" }],
    ["too long to read", { "Content-Length": "1000001" }],
  ])("a body %s gets 413, and the client is told to connect again", async (_what, headers) => {
    const post = await connect();

    expect(await post(good.padEnd(5000), headers)).toMatchObject({
      status: 413,
      connection: "close",
    });
    expect((await post(good)).status).toBe(201);
  });
});

test("Transfer refuses one account on both sides, when code skips the form", async () => {
  const { deps, rows } = openLedger();

  const result = await Transfer.with(deps).call({ ...transfer, toAccountId: 1, userId: 1 });

  expect(result).toMatchObject({ ok: false, error: { type: "invalid" } });
  expect(rows("SELECT id FROM entries")).toEqual([]);
});

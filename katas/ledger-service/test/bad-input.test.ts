import { describe, expect, test } from "vitest";
import { MUTATION, openLedger } from "./ledger.ts";

const transfer = { fromAccountId: 1, toAccountId: 2, amount: 250 };
const entry = { accountId: 1, kind: "expense", amount: 250, category: "rent" };
const mutation = (variables) => ({ query: MUTATION, variables });

const AMOUNT = "amount must be a whole number of pence from 1 to 1000000000.";
const BAD_AMOUNTS = [
  ["negative", -250],
  ["zero", 0],
  ["fractional", 2.5],
  ["just too large", 1_000_000_001],
  ["beyond safe integers", 2 ** 53],
  ["huge", 1e300],
];
const AGAINST_THE_RULES = [
  [
    "from another user's account",
    { fromAccountId: 4 },
    404,
    "account_not_found",
    "You have no account 4.",
  ],
  [
    "to another user's account",
    { toAccountId: 4 },
    404,
    "account_not_found",
    "You have no account 4.",
  ],
  [
    "to a missing account",
    { toAccountId: 99 },
    404,
    "account_not_found",
    "You have no account 99.",
  ],
  ["of too much", { amount: 1001 }, 409, "insufficient_funds", "Account 1 holds only 1000 pence."],
];

/** Sends one request to a new ledger, and checks that it left no trace. */
async function refused(path, body, token) {
  const { send, snapshot, runJobs, notices, errors } = openLedger();
  const before = snapshot();

  const response = await send(path, body, token);
  await runJobs();

  expect({ tables: snapshot(), notices, errors }).toEqual({
    tables: before,
    notices: [],
    errors: [],
  });
  return response;
}

const refusal = (status, type, message) => ({ status, body: { error: { type, message } } });

describe.each([
  ["/entries", entry],
  ["/transfers", transfer],
  ["/transfer-jobs", transfer],
  ["/graphql", mutation(transfer)],
])("POST %s, before its body is understood", (path, valid) => {
  test.each(['{"amount": 2', "", "null", "[]", "amount=2"])(
    "the body %j gets 400",
    async (body) => {
      expect(await refused(path, body)).toEqual(
        refusal(400, "malformed_json", "The body must be a valid JSON object."),
      );
    },
  );

  test("a body of 4097 bytes gets 413, and one of 4096 is accepted", async () => {
    const padded = (bytes) => JSON.stringify(valid).padEnd(bytes);

    expect(await refused(path, padded(4097))).toEqual(
      refusal(413, "too_large", "The body must be at most 4096 bytes."),
    );
    expect((await openLedger().send(path, padded(4096))).status).toBeLessThan(300);
  });

  test.each([
    ["missing", null],
    ["unknown", "guess"],
  ])("a token that is %s gets 401", async (_what, token) => {
    expect(await refused(path, valid, token)).toEqual(
      refusal(401, "unauthenticated", "Send a valid token as Authorization: Bearer TOKEN."),
    );
  });

  test("an expired token gets 401", async () => {
    const { db, send } = openLedger();
    db.exec("UPDATE sessions SET expires_at = unixepoch() - 1");

    expect((await send(path, valid)).status).toBe(401);
  });
});

describe.each([
  ["/entries", entry],
  ["/transfers", transfer],
  ["/transfer-jobs", transfer],
])("POST %s, with a bad field", (path, valid) => {
  test.each(Object.keys(valid))("a missing %s gets 422", async (field) => {
    expect(await refused(path, { ...valid, [field]: undefined })).toEqual(
      refusal(422, "invalid", `${field} is missing.`),
    );
  });

  test.each([...BAD_AMOUNTS, ["text", "250"], ["null", null]])(
    "an amount that is %s gets 422",
    async (_what, amount) => {
      expect(await refused(path, { ...valid, amount })).toEqual(refusal(422, "invalid", AMOUNT));
    },
  );

  test("an amount that JSON reads as Infinity gets 422", async () => {
    const body = JSON.stringify(valid).replace("250", "1e999");

    expect(await refused(path, body)).toEqual(refusal(422, "invalid", AMOUNT));
  });
});

describe.each(AGAINST_THE_RULES)("a transfer %s", (_what, change, status, type, message) => {
  const input = { ...transfer, ...change };

  test("REST answers with its status and message", async () => {
    expect(await refused("/transfers", input)).toEqual(refusal(status, type, message));
  });

  test("GraphQL reports its type and message", async () => {
    expect(await refused("/graphql", mutation(input))).toMatchObject({
      status: 200,
      body: { data: { transfer: null }, errors: [{ message, extensions: { type } }] },
    });
  });

  test("the job fails with its type and message", async () => {
    const { send, snapshot, runJobs, notices } = openLedger();
    const before = snapshot();

    expect((await send("/transfer-jobs", input)).status).toBe(202);
    await runJobs();

    expect((await send("/transfer-jobs/1")).body).toEqual({
      status: "failed",
      error: { type, message },
    });
    expect({ ...snapshot(), jobs: [] }).toEqual(before);
    expect(notices).toEqual([]);
  });
});

describe("GraphQL", () => {
  test.each(BAD_AMOUNTS)("an amount that is %s is refused by the form", async (_what, amount) => {
    const { body } = await refused("/graphql", mutation({ ...transfer, amount }));

    expect(body.errors).toMatchObject([{ message: AMOUNT, extensions: { type: "invalid" } }]);
  });

  test.each([
    ["a missing argument", mutation({ ...transfer, amount: undefined }), "$amount"],
    ["a missing query", {}, "query is missing."],
    ["a query that does not parse", { query: "mutation {" }, "Syntax Error"],
    ["variables that are not an object", mutation("none"), "variables must be an object."],
  ])("%s gets 400", async (_what, request, text) => {
    expect(await refused("/graphql", request)).toMatchObject({
      status: 400,
      body: { errors: [{ message: expect.stringContaining(text) }] },
    });
  });

  test("a mutation that fails does not hide one that committed before it", async () => {
    const leg = (amount) => `transfer(fromAccountId: 1, toAccountId: 2, amount: ${amount})`;
    const query = `mutation { a: ${leg(600)} { fromBalance } b: ${leg(600)} { fromBalance } }`;

    const { body } = await openLedger().send("/graphql", { query });

    expect(body.data).toEqual({ a: { fromBalance: 400 }, b: null });
  });
});

describe("other mishaps", () => {
  test("an entry on another user's account gets 404", async () => {
    expect(await refused("/entries", { ...entry, accountId: 4, userId: 2 })).toEqual(
      refusal(404, "account_not_found", "You have no account 4."),
    );
  });

  test.each(["rent' OR '1'='1", "rent\0", "\ud800"])(
    "the category %j is only text",
    async (category) => {
      const { body } = await refused("/entries", { ...entry, category });

      expect(body.error.type).toBe("category_not_found");
    },
  );

  test.each(["abc", "9".repeat(400)])("a job id that cannot exist gets 404 (%#)", async (id) => {
    expect((await refused(`/transfer-jobs/${id}`)).status).toBe(404);
  });

  test("a stored job is checked again when it runs", async () => {
    const { db, send, runJobs } = openLedger();
    const payload = JSON.stringify({ ...transfer, amount: -250 });
    db.prepare("INSERT INTO jobs (user_id, payload) VALUES (1, ?)").run(payload);

    await runJobs();

    expect((await send("/transfer-jobs/1")).body.error).toEqual({
      type: "invalid",
      message: AMOUNT,
    });
  });

  test("a database error is reported, and no client reads its text", async () => {
    const { db, send, errors } = openLedger();
    db.exec("DROP TABLE audit");
    const message = "Something went wrong on our side.";

    expect(await send("/transfers", transfer)).toEqual(refusal(500, "internal", message));
    expect((await send("/graphql", mutation(transfer))).body.errors).toEqual([
      { message, path: ["transfer"], extensions: { type: "internal" } },
    ]);
    expect(errors.map((error) => error.message)).toEqual(Array(2).fill("no such table: audit"));
  });
});

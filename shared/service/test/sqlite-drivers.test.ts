// What the library sends to a SQLite driver, and how it copes with one that answers little.
import { expect, test, vi } from "vitest";
import { service, setUpSqlite } from "../src/index.ts";
import { openSqlite } from "./databases.ts";
import { gate, never, pause, pauses, rejectionOf } from "./helpers.ts";

const ignore = () => {};
const crash = () => Promise.reject(new RangeError("Crash"));

/** A driver with `exec`, and with whatever else `more` gives it. Records what `exec` is sent. */
function openDriver(more) {
  const sent = [];
  const database = openSqlite(":memory:", (raw) =>
    Object.assign(more(raw), { exec: (sql) => (sent.push(sql), raw.exec(sql)) }),
  );
  setUpSqlite(database.db, { wal: false });
  return { ...database, sent };
}

const reporting = (name) => (raw) =>
  Object.defineProperty({ prepare: (sql) => raw.prepare(sql) }, name, {
    get: () => raw.inTransaction,
  });

test.for(["inTransaction", "isTransaction"])(
  "a driver with %s is sent no spare savepoint",
  async (name) => {
    const { db, transaction, sent } = openDriver(reporting(name));
    db.exec("PRAGMA busy_timeout = 0");
    await transaction(ignore);
    expect(sent.slice(1)).toEqual(["BEGIN IMMEDIATE", "COMMIT"]);
  },
);

test("the driver's own wait for a lock is switched off for BEGIN and COMMIT alone", async () => {
  const { db, transaction, sent } = openDriver(reporting("inTransaction"));
  db.exec("PRAGMA busy_timeout = 70");
  await transaction(ignore);
  const unblocked = (sql) => ["PRAGMA busy_timeout = 0", sql, "PRAGMA busy_timeout = 70"];
  expect(sent.slice(1)).toEqual(["BEGIN IMMEDIATE", "COMMIT"].flatMap(unblocked));
});

test("an inTransaction that is a method is not taken for a yes", async () => {
  const { transaction, exec } = openDriver(() => ({ inTransaction: () => false }));
  await expect(transaction(() => exec("ROLLBACK"))).rejects.toThrow("gave up the transaction");
});

test.for([
  ["throws", () => JSON.parse("{")],
  ["rejects", () => Promise.reject(new Error("No"))],
  ["gives no rows", () => ({ iterate: () => ({}) })],
])("a driver whose prepare %s can still commit", async ([, prepare]) => {
  const { transaction, insert, rows } = openDriver(() => ({ prepare }));
  await transaction(() => transaction(() => insert("a")));
  await pause();
  expect(await rows()).toEqual(["a"]);
});

test("a write that fails outside a transaction begins none", async () => {
  const { insert, isIdle } = openDriver(() => ({}));
  await insert("a");
  await expect(insert("a")).rejects.toThrow("UNIQUE");
  expect(await isIdle()).toBe(true);
});

test("a database that cannot switch to WAL is asked only once", async () => {
  const refuse = vi.fn(crash);
  const { transaction } = openSqlite(":memory:", (raw) => ({
    exec: (sql) => (sql.includes("journal_mode") ? refuse() : raw.exec(sql)),
  }));
  await transaction(ignore);
  await transaction(ignore);
  expect(refuse).toHaveBeenCalledOnce();
});

test("a watched connection gains no method, and its own can still be replaced", () => {
  const db = setUpSqlite(Object.create({ exec: () => "real" }));
  expect(db).not.toHaveProperty("prepare");
  db.exec = () => "replaced";
  expect(db.exec()).toBe("replaced");
  delete db.exec;
  expect(db.exec()).toBe("real");
});

test("a query or a statement in a form of the driver's own is passed through", () => {
  const db = setUpSqlite({ exec: ({ sql }) => sql, prepare: () => 7 });
  expect([db.exec({ sql: "SELECT 1" }), db.prepare("DELETE FROM notes")]).toEqual(["SELECT 1", 7]);
});

test("rows are counted once when one method of a statement calls another", async () => {
  const { db, transaction, rows } = openDriver((raw) => ({
    prepare: (sql) => ({
      iterate: () => raw.prepare(sql).all(),
      run() {
        return this.iterate();
      },
    }),
  }));
  // A wrong count would look like an unseen write, and the idle call would be blamed for it.
  const Idle = service("Idle").step("wait", () => pauses(5));
  const write = () => db.prepare("INSERT INTO notes VALUES ('a'), ('b') RETURNING text").run();
  const failing = () => transaction(() => pause(write()).then(crash));
  await transaction(() => Promise.allSettled([Idle.call(), failing()]));
  expect(await rows()).toEqual([]);
});

test("a transaction that is given up rolls back only after the savepoints inside it", async () => {
  const done = [];
  const { transaction } = openSqlite(":memory:", (raw) => ({
    async exec(sql) {
      await pauses(sql.startsWith("ROLLBACK TO") ? 5 : 0);
      done.push(sql);
      raw.exec(sql);
    },
  }));
  const { opened, open } = gate();
  const wrap = (run) => Promise.race([transaction(run), opened.then(crash)]);
  const Hung = service("Hung").stage({ wrap }, (stage) => stage.step("hang", () => never(open())));
  await rejectionOf(Hung.call());
  expect(done.slice(-2)).toEqual(["ROLLBACK TO stage; RELEASE stage", "ROLLBACK"]);
});

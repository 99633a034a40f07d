// One connection shared by many calls, and one file shared by many connections.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";
import AsyncDatabase from "libsql/promise";
import { describe, expect, onTestFinished, test } from "vitest";
import { service, setUpSqlite, sqliteTransaction, TransactionError } from "../src/index.ts";
import { openAsyncSqlite, openSqlite } from "./databases.ts";
import { gate, never, pause, pauses, rejectionOf } from "./helpers.ts";

const ignore = () => {};
const crash = () => Promise.reject(new RangeError("Crash"));
const STRAY = /no part of the transaction.* through sqliteTransaction/;
const UNDONE = /may have undone a write.* one after the other/;
const GAVE_UP = /gave up the transaction.* retry from there/;

/** Runs `work` while a transaction that it is no part of has the connection. */
async function whileBusy(db, work) {
  const [begun, done] = [gate(), gate()];
  const holder = sqliteTransaction(db, () => (begun.open(), done.opened));
  await begun.opened;
  try {
    return await work();
  } finally {
    done.open();
    await holder;
  }
}

describe("while another call's transaction has the connection", () => {
  test.for([
    "INSERT INTO notes VALUES ('a')",
    "update notes set text = 'a'",
    "/* a */ DELETE/* b */FROM notes -- c",
    "-- it's a note\nREPLACE \n INTO notes VALUES ('a')",
    "WITH n AS (SELECT 'a') INSERT INTO notes SELECT * FROM n RETURNING text",
    "CREATE TABLE more (n)",
    "DROP TABLE pins",
    "ALTER TABLE notes ADD n",
  ])("%j is refused", async (sql) => {
    const { db } = openSqlite();
    await whileBusy(db, () => {
      expect(() => db.exec(sql)).toThrow(TransactionError);
      expect(() => db.exec(sql)).toThrow(STRAY);
      for (const method of ["run", "get", "all", "iterate"]) {
        expect(() => db.prepare(sql)[method]()).toThrow(STRAY);
      }
    });
  });

  test.for([
    "SELECT 'do not delete'",
    'SELECT 1 AS "an update"',
    "SELECT 1 AS `an update`",
    "SELECT 1 AS [an update]",
    "SELECT 1 -- no update",
    "SELECT 1 /* no\nupdate */",
    "SELECT 1 /* no update",
    "SELECT replace('a', 'a', 'b') AS updated",
  ])("%j is a read", async (sql) => {
    const { db } = openSqlite();
    await whileBusy(db, () => {
      db.exec(sql);
      expect(db.prepare(sql).all()).toHaveLength(1);
    });
  });

  test("a statement that was prepared after setUpSqlite is watched", async () => {
    const { db, rows } = openSqlite();
    const insert = setUpSqlite(db).prepare("INSERT INTO notes VALUES ('a')");
    await expect(whileBusy(db, () => insert.run())).rejects.toThrow(STRAY);
    insert.run();
    expect(await rows()).toEqual(["a"]);
  });

  test("so is a statement of libsql's promise driver", async () => {
    const db = new AsyncDatabase(":memory:");
    await db.exec("CREATE TABLE notes (text)");
    const write = async () => (await db.prepare("INSERT INTO notes VALUES ('a')")).run();
    await expect(whileBusy(db, write)).rejects.toThrow(STRAY);
    await sqliteTransaction(db, () => sqliteTransaction(db, write));
    expect(await (await db.prepare("SELECT * FROM notes")).all()).toEqual([{ text: "a" }]);
  });
});

describe.for(["watched", "prepared too early to be watched"])("a write that is %s", (kind) => {
  function setUp() {
    const { db, transaction, rows } = openSqlite();
    if (kind === "watched") setUpSqlite(db);
    const statement = db.prepare("INSERT INTO notes VALUES (?)");
    const write = (text) => void statement.run(text);
    const staged = (step) =>
      service("Staged").stage({ wrap: (run) => transaction(run) }, (stage) =>
        stage.step("step", async () => {
          await step();
        }),
      );
    const Audit = service("Audit").step("write", () => pauses(2).then(() => write("audit")));
    const child = (end) =>
      staged(() => pauses(5, write("child")).then(end))
        .call()
        .catch(ignore);
    return { rows, write, staged, Audit, child };
  }

  test.for([0, 1])("stops the commit if a savepoint beside it rolls back (%d)", async (delay) => {
    const { rows, staged, Audit, child } = setUp();
    const audit = () => (delay ? pause().then(() => Audit.call()) : Audit.call());
    const Parent = staged(() => Promise.all([child(crash), audit()]));
    await expect(Parent.call()).rejects.toThrow(UNDONE);
    expect(await rows()).toEqual([]);
  });

  test("is kept if the savepoint beside it is kept", async () => {
    const { rows, staged, Audit, child } = setUp();
    await staged(() => Promise.all([child(ignore), Audit.call()])).callOrThrow();
    expect(await rows()).toEqual(["audit", "child"]);
  });

  test("is kept if the savepoint rolled back before or after it", async () => {
    const { rows, staged, Audit, child, write } = setUp();
    await staged(async () => {
      await Audit.call();
      await child(crash);
      write("after");
    }).callOrThrow();
    expect(await rows()).toEqual(["after", "audit"]);
  });
});

test("the outermost transaction cannot commit a write that a savepoint has undone", async () => {
  const { transaction, insert, rows } = openSqlite();
  const outer = transaction(() =>
    Promise.allSettled([
      transaction(() => pauses(5).then(crash)),
      pauses(2).then(() => insert("beside")),
    ]),
  );
  await expect(outer).rejects.toThrow(UNDONE);
  expect(await rows()).toEqual([]);
});

test("a savepoint may roll back beside a call that writes nothing", async () => {
  const { db, transaction, rows } = openSqlite();
  const write = (text) => db.prepare("INSERT INTO notes VALUES (?) RETURNING text").all(text);
  const Idle = service("Idle").step("wait", () => pauses(5));
  const failing = () => transaction(() => pauses(2, write("child")).then(crash));
  await transaction(() => Promise.allSettled([write("parent"), Idle.call(), failing()]));
  expect(await rows()).toEqual(["parent"]);
});

describe.for([
  ["libsql", () => openSqlite()],
  ["an async driver", openAsyncSqlite],
  [
    "a driver with only exec",
    () => openSqlite(":memory:", (raw) => ({ exec: (s) => raw.exec(s) })),
  ],
])("when SQLite itself has rolled back, with %s", ([, open]) => {
  const ROLL_BACK = "INSERT OR ROLLBACK INTO notes VALUES ('x'), ('x')";

  test.for(["nothing", "a write", "a savepoint"])("and %s follows", async (next) => {
    for (const nested of [false, true]) {
      const { transaction, insert, exec, rows } = open();
      const spoil = async () => exec(ROLL_BACK);
      const outer = transaction(async () => {
        await insert("before");
        await (nested ? transaction(spoil) : spoil()).catch(ignore);
        if (next === "a write") await insert("after").catch(ignore);
        if (next === "a savepoint") await transaction(() => insert("after")).catch(ignore);
      });
      await expect(outer).rejects.toThrow(GAVE_UP);
      await transaction(() => insert("next"));
      expect(await rows()).toEqual(["next"]);
    }
  });

  test("a savepoint whose work swallowed the error is not reported as kept", async () => {
    const { transaction, exec } = open();
    let inner;
    const swallow = async () => Promise.resolve(ROLL_BACK).then(exec).catch(ignore);
    await rejectionOf(transaction(async () => (inner = await rejectionOf(transaction(swallow)))));
    expect(inner.message).toMatch(GAVE_UP);
  });
});

test("a statement that is not watched cannot commit alone after SQLite's rollback", async () => {
  const { db, transaction, rows } = openSqlite();
  const insert = db.prepare("INSERT OR ROLLBACK INTO notes VALUES (?)");
  const outer = transaction(async () => {
    insert.run("a");
    await transaction(() => insert.run("a")).catch(ignore);
    insert.run("b");
  });
  expect((await rejectionOf(outer)).cause.message).toContain("UNIQUE");
  expect(await rows()).toEqual([]);
});

test("a transaction on a connection that is closed under it rejects", async () => {
  const db = new Database(":memory:");
  await expect(sqliteTransaction(db, () => db.close())).rejects.toThrow(GAVE_UP);
});

describe("on a file", () => {
  function setUp() {
    const folder = mkdtempSync(join(tmpdir(), "service-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const path = join(folder, "notes.db");
    const first = openSqlite(path);
    const second = new Database(path);
    onTestFinished(() => void second.close());
    const setting = (name) => first.db.prepare(`PRAGMA ${name}`).raw().all()[0][0];
    return { ...first, second, setting };
  }
  const count = (db) => db.prepare("SELECT * FROM notes").all().length;

  test("a reader neither fails nor holds up a commit, and sees only what is committed", async () => {
    const { transaction, insert, second, setting } = setUp();
    await transaction(() => insert("a"));
    second.exec("BEGIN");
    expect(count(second)).toBe(1);
    await transaction(() => insert("b").then(() => expect(count(second)).toBe(1)));
    second.exec("COMMIT");
    expect([count(second), setting("journal_mode")]).toEqual([2, "wal"]);
  });

  test("a second writer waits its turn without stopping the process", async () => {
    const { db, transaction, insert, second, rows, setting } = setUp();
    // Were the driver to do this waiting, the holder could never finish.
    db.exec("PRAGMA busy_timeout = 600000");
    let waiting = Promise.resolve();
    await whileBusy(second, async () => {
      waiting = transaction(() => insert("a"));
      await pauses(3);
      expect(await rows()).toEqual([]);
    });
    await waiting;
    expect([await rows(), setting("busy_timeout")]).toEqual([["a"], 600_000]);
  });

  test("a lock that outlasts the time limit is an error", async () => {
    const { db, transaction, second } = setUp();
    setUpSqlite(db, { timeout: 5 });
    const error = await whileBusy(second, () => rejectionOf(transaction(never)));
    expect(error.message).toMatch(/kept the database locked for 5 ms.* raise the timeout/);
    expect(error.cause.message).toBe("database is locked");
  });

  test("a reader that was there first delays the commit, and WAL comes later", async () => {
    const { transaction, insert, second, rows, setting } = setUp();
    second.exec("BEGIN");
    count(second);
    const writing = transaction(() => insert("a"));
    await pauses(3);
    second.exec("COMMIT");
    await writing;
    await transaction(() => insert("b"));
    expect([await rows(), setting("journal_mode")]).toEqual([["a", "b"], "wal"]);
  });

  test("the journal mode is left alone on request, or once it has been set", async () => {
    const { db, transaction, setting } = setUp();
    setUpSqlite(db, { wal: false });
    await transaction(ignore);
    expect(setting("journal_mode")).toBe("delete");
    setUpSqlite(db);
    await transaction(ignore);
    expect(setting("journal_mode")).toBe("wal");
    db.exec("PRAGMA journal_mode = DELETE");
    await transaction(ignore);
    expect(setting("journal_mode")).toBe("delete");
  });
});

import fc from "fast-check";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { service, sqliteTransaction } from "../src/index.ts";
import { pause } from "./helpers.ts";

function openDatabase() {
  const db = new Database(":memory:");
  onTestFinished(() => void db.close());
  db.exec("CREATE TABLE notes (text TEXT UNIQUE)");
  const told = [];
  const insert = (text) => void db.prepare("INSERT INTO notes VALUES (?)").run(text);
  const rows = () => db.prepare("SELECT text FROM notes ORDER BY rowid").raw().all().flat();
  const transaction = { wrap: (run) => sqliteTransaction(db, run) };

  /** Writes its note, calls itself for each child and ignores their failures, then may fail. */
  const Write = service("Write")
    .inputs({
      text: z.string(),
      fails: z.boolean().optional(),
      children: z.array(z.any()).default([]),
    })
    .stage(transaction, (stage) =>
      stage
        .step("write", ({ inputs }) => pause().then(() => insert(inputs.text)))
        .afterCommit("tell", ({ inputs }) => told.push(inputs.text))
        .step("nest", async ({ inputs }) => {
          await Promise.all(inputs.children.map((child) => Write.call(child)));
        })
        .step("check", { when: ({ inputs }) => inputs.fails }, (c) => c.fail({ message: "No" })),
    );
  return { db, insert, rows, told, transaction, Write };
}

test("a success keeps its rows, and those of nested services", async () => {
  const { db, rows, told, Write } = openDatabase();
  await Write.callOrThrow({ text: "a", children: [{ text: "b" }] });
  expect([rows(), told, db.inTransaction]).toEqual([["a", "b"], ["a", "b"], false]);
});

test("a failure leaves no row and sends no notice, nested services included", async () => {
  const { db, rows, told, Write } = openDatabase();
  await Write.call({ text: "a", fails: true, children: [{ text: "b" }] });
  expect([rows(), told, db.inTransaction]).toEqual([[], [], false]);
});

test("an exception leaves no row", async () => {
  const { rows, Write } = openDatabase();
  await expect(Write.call({ text: "a", children: [{ text: "a" }] })).rejects.toThrow("UNIQUE");
  expect(rows()).toEqual([]);
});

test("whatever the mix of concurrent, nested and failing calls, only committed work is left", async () => {
  const { call } = fc.letrec((tie) => ({
    call: fc.record({
      fails: fc.boolean(),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("call"), { maxLength: 3 })),
    }),
  }));
  const label = (calls, prefix) =>
    calls.map(({ fails, children }, index) => {
      const text = `${prefix}/${index}`;
      return { text, fails, children: label(children, text) };
    });
  const survivors = (calls) =>
    calls.flatMap(({ text, fails, children }) => (fails ? [] : [text, ...survivors(children)]));

  await fc.assert(
    fc.asyncProperty(fc.array(call, { maxLength: 4 }), async (shapes) => {
      const { rows, told, Write } = openDatabase();
      const calls = label(shapes, "");
      await Promise.all(calls.map((inputs) => Write.call(inputs)));
      expect(rows()).toEqual(survivors(calls));
      expect(told.toSorted((a, b) => a.localeCompare(b))).toEqual(survivors(calls));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("a nested call that is still going when its sibling fails leaves no row", async () => {
  const { insert, rows, transaction } = openDatabase();
  const Slow = service("Slow").step("write", () => pause().then(() => insert("late")));
  const Refuse = service("Refuse").step("refuse", ({ fail }) => fail({ message: "No" }));
  const result = await service("Both")
    .stage(transaction, (stage) =>
      stage.step("both", async () => {
        await Promise.all([Slow.callOrThrow(), Refuse.callOrThrow()]);
      }),
    )
    .call();
  await pause();
  expect([result.ok, rows()]).toEqual([false, []]);
});

test("a transaction resolves to what its work returns", async () => {
  expect(await sqliteTransaction(openDatabase().db, () => 7)).toBe(7);
});

test("a transaction waits for a savepoint that nobody awaited", async () => {
  const { db, insert, rows } = openDatabase();
  const outer = sqliteTransaction(db, () => {
    void sqliteTransaction(db, () => pause().then(() => insert("late")));
    throw new Error("No");
  });
  await expect(outer).rejects.toThrow("No");
  await pause();
  expect(rows()).toEqual([]);
});

test("work that a timer starts after the commit queues for a transaction of its own", async () => {
  const { db, insert, rows } = openDatabase();
  let later = Promise.resolve();
  await sqliteTransaction(db, () => {
    later = pause().then(() => sqliteTransaction(db, () => insert("later")));
  });
  const other = sqliteTransaction(db, async () => {
    await pause();
    await pause();
    throw new Error("No");
  });
  await Promise.allSettled([other, later]);
  expect(rows()).toEqual(["later"]);
});

test("transactions on two connections are independent, however they nest", async () => {
  const [first, second] = [openDatabase(), openDatabase()];
  const outer = sqliteTransaction(first.db, async () => {
    await sqliteTransaction(second.db, async () => {
      second.insert("kept");
      await sqliteTransaction(first.db, () => first.insert("dropped"));
    });
    throw new Error("No");
  });
  await expect(outer).rejects.toThrow("No");
  expect([first.rows(), second.rows()]).toEqual([[], ["kept"]]);
});

test("a commit that SQLite refuses is rolled back, and the connection stays usable", async () => {
  const { db, insert, rows, Write } = openDatabase();
  db.exec("PRAGMA foreign_keys = ON");
  db.exec("CREATE TABLE pins (text REFERENCES notes (text) DEFERRABLE INITIALLY DEFERRED)");
  const pinning = sqliteTransaction(db, () => {
    insert("a");
    db.exec("INSERT INTO pins VALUES ('missing')");
  });
  await expect(pinning).rejects.toThrow("FOREIGN KEY");
  await Write.callOrThrow({ text: "b" });
  expect(rows()).toEqual(["b"]);
});

test("when SQLite has already rolled back, its reason is the error", async () => {
  const { db } = openDatabase();
  const twice = () => db.exec("INSERT OR ROLLBACK INTO notes VALUES ('a'), ('a')");
  await expect(sqliteTransaction(db, twice)).rejects.toThrow("UNIQUE");
});

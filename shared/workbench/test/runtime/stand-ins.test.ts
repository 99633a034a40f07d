// Node is the judge of each stand-in: the same code must print the same in both.
import { expect, test } from "vitest";
import { expectSameOutput } from "./support/compare.ts";
import { errorsOf, project, TESTS } from "./support/projects.ts";
import { useTab } from "./support/tab.ts";

const tab = useTab();

const SHOW = `async function show(work: () => unknown, ...keys: string[]) {
  try { console.log(await work()); }
  catch (error) { console.log("threw", ...keys.map((key) => Reflect.get(Object(error), key))); }
}`;

test.each(
  Object.entries({
    console: `
      class Box { items = new Map([["a", new Set([1n])]]); self = this; }
      console.log(new Box(), [, 1], Symbol("s"), () => {}, new Date(0), { a: { b: { c: { d: 1 } } } });
      console.log(Buffer.from("hi"));
      console.info("%s has %d", "list", 2); console.group("group"); console.warn("a\\nb");
      console.groupEnd(); console.count(); console.count(); console.assert(false, "so");
      process.stdout.write("no line end");`,
    fs: `
      import fs, { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
      import { appendFile, open, rename, stat } from "fs/promises";
      import { EOL, tmpdir } from "node:os";
      const dir = mkdtempSync(tmpdir() + "/stand-in-");
      mkdirSync(dir + "/a/b", { recursive: true });
      fs.writeFileSync(dir + "/one", "é" + EOL); await appendFile(dir + "/one", "more");
      await rename(dir + "/one", dir + "/two");
      console.log(readdirSync(dir), readFileSync(dir + "/two"), (await stat(dir + "/two")).size);
      const stream = (await open(dir + "/two", "a")).createWriteStream();
      await new Promise((done) => stream.end("!").once("close", () => done(0)));
      for await (const part of fs.createReadStream(dir + "/two", "utf8")) console.log(part);
      await show(() => readFileSync(dir + "/none"), "code");
      await show(() => readFileSync(dir), "code");
      await show(() => mkdirSync(dir + "/a"), "code");
      await show(() => fs.rmdirSync(dir + "/a"), "code");
      rmSync(dir, { recursive: true }); console.log(existsSync(dir));`,
    "path and url": `
      import path, { join } from "node:path";
      import { fileURLToPath, pathToFileURL } from "node:url";
      console.log(join("a", "../b", "c.ts"), path.parse("/a/b.c"), path.relative("/a/b", "/a/c"));
      console.log(path.format({ dir: "a", name: "b", ext: ".c" }), path.resolve("/a", "b"));
      await show(() => Reflect.apply(join, undefined, [{ a: 1 }]), "message", "code");
      console.log(pathToFileURL("/a b#c").href, fileURLToPath("file:///a%20b"));`,
    crypto: `
      import * as c from "node:crypto";
      for (const name of ["md5", "sha1", "sha256", "sha512"]) {
        console.log(c.createHash(name).update("é").update("ff", "hex").digest("base64url"));
        console.log(c.createHmac(name, "key").update("data").digest("hex"));
      }
      console.log(await new Promise((done) => c.scrypt("a", "b", 8, { N: 16 }, (_, key) => done(key))));
      console.log(c.scryptSync("a", "b", 8), c.pbkdf2Sync("a", "b", 3, 8, "sha256"));
      console.log(new Set(c.randomBytes(70_000).subarray(66_000)).size);
      console.log([...new Set(Array.from({ length: 500 }, () => c.randomInt(3, 6)))].sort());
      const v4 = /^[\\da-f]{8}-[\\da-f]{4}-4[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$/;
      console.log(v4.test(c.randomUUID()), v4.test(crypto.randomUUID()));
      for (const other of ["ab", "ac", "abc"]) {
        await show(() => c.timingSafeEqual(Buffer.from("ab"), Buffer.from(other)), "message");
      }`,
    async_hooks: `
      import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
      import { setTimeout as sleep } from "node:timers/promises";
      import { Hono } from "hono";
      const storage = new AsyncLocalStorage<string>();
      async function* numbers() { yield 1; await sleep(1); yield 2; }
      async function visit() {
        const seen: unknown[] = [];
        const note = () => void seen.push(storage.getStore());
        await 1; note();
        await sleep(2); note();
        try { await Promise.reject(new Error()); } catch { note(); }
        for await (const _ of numbers()) note();
        for await (const _ of [1, 2]) break;
        note();
        await Promise.resolve().then(note).finally(note);
        await new Promise((done) => setImmediate(() => done(note())));
        await new Promise((done) => queueMicrotask(() => done(note())));
        await new Promise((done) => process.nextTick(() => done(note())));
        await storage.run("inner", async () => { await 1; note(); }); note();
        storage.exit(note);
        await new Hono().use(async (_, next) => { await 1; await next(); note(); })
          .get("/", (c) => (note(), c.text(""))).request("/");
        return seen.join();
      }
      const outside = sleep(1).then(() => storage.getStore());
      console.log(await Promise.all([storage.run("a", visit), storage.run("b", visit), outside]));
      console.log(storage.getStore(), storage.run("c", () => AsyncResource.bind(() => storage.getStore()))());`,
    timers: `
      import { setImmediate as turn, setInterval as every, setTimeout as sleep } from "node:timers/promises";
      import { promisify } from "node:util";
      const timer = setTimeout(() => console.log("cleared"), 1).unref();
      console.log(timer.hasRef()); clearTimeout(Number(timer));
      clearImmediate(setImmediate(() => console.log("cleared")));
      setImmediate(console.log, "immediate"); void Promise.resolve("microtask").then(console.log);
      console.log(await turn("turn"), await promisify(setTimeout)(1, "promisified"));
      await new Promise((done) => {
        let ticks = 0;
        const interval = setInterval(() => { console.log(++ticks); if (ticks === 8) done(clearInterval(interval)); }, 1);
      });
      for await (const value of every(1, "every")) { console.log(value); break; }
      await show(() => sleep(9000, 0, { signal: AbortSignal.timeout(1) }), "name", "code");`,
    "events and streams": `
      import Default, { EventEmitter, on, once } from "node:events";
      import { Readable, Writable } from "node:stream";
      import { pipeline } from "node:stream/promises";
      const emitter = new (class extends EventEmitter {})();
      const [first, all] = [once(emitter, "a"), on(emitter, "a")];
      emitter.emit("a", 1, 2); emitter.emit("a", 3);
      console.log(Default === EventEmitter, await first);
      for await (const args of all) { console.log(args); if (args[0] === 3) break; }
      console.log(emitter.listenerCount("a"));
      await show(() => emitter.emit("error", new Error("unheard")), "message");
      await pipeline(Readable.from(["x", "y"]), new Writable({ write: (it, _, done) => done(void console.log(it)) }));`,
    "util and assert": `
      import assert from "node:assert/strict";
      import { format, inspect, isDeepStrictEqual, promisify, types } from "node:util";
      console.log(inspect({ [inspect.custom]: () => "custom" }), format("%j", { a: 1 }), types.isDate(new Date()));
      console.log(isDeepStrictEqual(new Map([[1, [NaN]]]), new Map([[1, [NaN]]])), isDeepStrictEqual([1], ["1"]));
      console.log(await promisify((n: number, done: (e: null, n: number) => void) => done(null, n + 1))(1));
      await show(() => assert.deepEqual([1], ["1"]), "name", "code");
      await show(() => assert(false, "mine"), "message");`,
    "Buffer and process": `
      const bytes = Buffer.from("-_8", "base64url");
      console.log(bytes.toString("base64"), bytes.toString("base64url"), Buffer.from("base64url").length);
      console.log(Buffer.byteLength("é"), Buffer.concat([bytes, bytes]).readUInt32BE(0), bytes instanceof Uint8Array);
      console.log(process.env["NODE_ENV"], typeof process.hrtime.bigint(), global === globalThis);
      await new Promise((done) => {
        process.once("unhandledRejection", (reason) => done(console.log(reason)));
        void Promise.reject("heard");
      });`,
    libsql: `
      import Database from "libsql";
      const db = new Database(":memory:");
      const all = (sql: string, ...values: unknown[]) =>
        show(() => db.prepare(sql).all(...values), "name", "message", "code", "sql");
      db.exec("CREATE TABLE t (id INTEGER PRIMARY KEY, a TEXT UNIQUE, b, up REFERENCES t)");
      const insert = db.prepare("INSERT INTO t (a, b) VALUES (?, ?)");
      const { changes, lastInsertRowid } = insert.run("x", Buffer.from("hi"));
      await show(() => insert.run("x", 1), "message", "code", "rawCode");
      console.log(changes, lastInsertRowid, insert.run("y", 1.5).lastInsertRowid);
      await all("SELECT typeof(?) a, typeof(?) b, typeof(?) c, ? d", 5, 5n, null, "é");
      await all("SELECT :a a, @b b, $c c", { a: 1, b: 2, d: 4 });
      await all("SELECT ? a", [{}]);
      await all("SELECT 9007199254740993 a");
      await all("SELEC");
      await all("INSERT INTO t (up) VALUES (99) RETURNING id");
      await show(() => db.prepare('SELECT "nope" FROM t'), "code");
      console.log(db.prepare("SELECT * FROM t").raw().all(), Object.keys(Object(db.prepare("SELECT a FROM t").get())));
      console.log(db.prepare("SELECT a FROM t WHERE 0").get(), db.prepare("SELECT 1 a").safeIntegers().all());
      console.log(db.prepare("WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 250) SELECT i FROM n").all().length);
      await show(db.transaction(() => { insert.run("z", 0); console.log(db.inTransaction); throw new Error(); }));
      await all("SELECT count(*) n FROM t");
      console.log(db.inTransaction); db.close();
      await all("SELECT 1");`,
    "a request's body": `
      const form = new FormData(); form.set("a", "1");
      const request = new Request("http://localhost/", { method: "POST", body: form });
      const copy = new Request(request, { body: request.clone().body, duplex: "half" });
      console.log((await copy.formData()).get("a"), copy.bodyUsed, new Request(request.url).body);
      await show(() => copy.text(), "name");
      await show(() => new Request(request.url, { body: "with GET" }), "name");`,
    packages: `
      import { service } from "@pattern-katas/service";
      import fc from "fast-check";
      import { buildSchema, graphql, GraphQLError } from "graphql";
      import { Hono } from "hono";
      import { bodyLimit } from "hono/body-limit";
      import { HTTPException } from "hono/http-exception";
      import * as z from "zod";
      const app = new Hono().post("/", bodyLimit({ maxSize: 1 }), (c) => c.text("fits"));
      app.onError((error, c) => c.text(String(error instanceof HTTPException)));
      console.log(await (await app.request("/", { method: "POST", body: "too long" })).text());
      const { errors } = await graphql({ schema: buildSchema("type Query { a: Int }"), source: "{ b }" });
      console.log(errors?.[0] instanceof GraphQLError, z.string().safeParse(1).error?.message);
      console.log(fc.sample(fc.nat(), { seed: 1, numRuns: 3 }), typeof service);
      const wrong: number = z.string().parse("");`,
  }),
)("%s: as in Node", (_name, source) => expectSameOutput(tab, `${source}\n${SHOW}\nexport {};`));

test.each([
  ['import "node:http";', "module 'node:http'"],
  ['import "child_process";', "module 'child_process'"],
  [
    'import { generateKeyPairSync as make } from "node:crypto"; make("ed25519");',
    "`generateKeyPairSync`",
  ],
])("%s points to Download and the command", async (source, what) => {
  const run = await tab.run(project(source), TESTS);

  expect(run.typeErrors).toEqual([]);
  expect(errorsOf(run)[0].message).toMatch(new RegExp(`no ${what}.*Download.*\`kata\` command`));
});

test("each run begins with no file, global or change from the last", async () => {
  const source = `import { existsSync, writeFileSync } from "node:fs";
    console.log(existsSync("/tmp/mark"), "mark" in globalThis, process.env["MARK"]);
    writeFileSync("/tmp/mark", ""); Object.assign(globalThis, { mark: 1 }); process.env["MARK"] = "1";`;
  await tab.run(project(source), TESTS);

  expect((await tab.run(project(source), TESTS)).output[0].text).toBe("false false undefined\n");
});

// The guide's table of rules, on every database.
import { expect, test } from "vitest";
import { createQueue } from "../examples/queue.ts";
import { AfterCommitError, service, TransactionError } from "../src/index.ts";
import { gate, never, pause, pauses, rejectionOf } from "./helpers.ts";

const crash = () => Promise.reject(new RangeError("Crash"));

export function testRules(open) {
  async function setUp() {
    const database = await open();
    const told = [];
    const staged = (name, step, wrap = (run) => database.transaction(run), options = {}) =>
      service(name).stage({ wrap, ...options }, (stage) =>
        stage
          .step("write", () => database.insert(name))
          .step("more", async (context) => {
            await step?.(context);
          })
          .afterCommit("tell", () => told.push(name)),
      );
    const state = async () => [await database.rows(), told];
    return { ...database, told, staged, state };
  }

  test("after-commit work waits for a transaction that no stage opened", async () => {
    const { transaction, staged, state, told } = await setUp();
    await rejectionOf(transaction(() => staged("dropped").callOrThrow().then(crash)));
    await transaction(async () => {
      await staged("kept").callOrThrow();
      told.push("still open");
    });
    expect(await state()).toEqual([["kept"], ["still open", "kept"]]);
  });

  test("a commit that fails is reported, even if wrap swallows it", async () => {
    const { transaction, staged, state, spoilCommit } = await setUp();
    await rejectionOf(staged("a", spoilCommit).call());
    await rejectionOf(staged("b", spoilCommit, (run) => transaction(run).catch(() => {})).call());
    expect(await state()).toEqual([[], []]);
  });

  test("work that arrives after the rollback is refused", async () => {
    const { staged, state, insert, transaction } = await setUp();
    const { opened, open: arrive } = gate();
    let late = [];
    const Group = staged("group", () => {
      const works = [() => staged("call").call(), () => insert("write"), () => transaction(crash)];
      late = works.map((work) => rejectionOf(opened.then(work)));
      return crash();
    });
    const cause = await rejectionOf(Group.call());
    arrive();
    for (const error of await Promise.all(late)) {
      expect(error).toBeInstanceOf(TransactionError);
      expect(error).toMatchObject({ cause, service: "" });
      expect(error.message).toMatch(/has rolled back\. .* outsideTransaction/);
    }
    expect(await state()).toEqual([[], []]);
  });

  test("a job from a shared queue outlives the transaction that started it", async () => {
    const { staged, state } = await setUp();
    const enqueue = createQueue();
    let job = Promise.resolve();
    const First = staged("first", async () => {
      job = enqueue(() => staged("job").callOrThrow());
      await pauses(5).then(crash);
    });
    await rejectionOf(First.call());
    await job;
    expect(await state()).toEqual([["job"], ["job"]]);
  });

  test("a nested step that never ends is given up with the transaction", async () => {
    const { staged, state, transaction } = await setUp();
    const hang = () => staged("child", never).call();
    const Timed = staged("timed", hang, (run) => transaction(run, { timeout: 5 }));
    await expect(Timed.call()).rejects.toThrow(/still open after 5 ms.* raise its timeout/);

    const limit = () => pauses(20).then(crash);
    const Raced = staged("raced", hang, (run) => transaction(() => Promise.race([run(), limit()])));
    await expect(Raced.call()).rejects.toThrow(RangeError);

    await staged("next").callOrThrow();
    expect(await state()).toEqual([["next"], ["next"]]);
  });

  test("a wrap that gives up outside its transaction frees the connection at once", async () => {
    const { staged, state, transaction } = await setUp();
    const { opened, open: hang } = gate();
    const wrap = (run) =>
      Promise.race([transaction(run, { timeout: Infinity }), opened.then(crash)]);
    await expect(staged("hung", () => never(hang()), wrap).call()).rejects.toThrow(RangeError);
    await staged("next").callOrThrow();
    expect(await state()).toEqual([["next"], ["next"]]);
  });

  test.for([true, false])(
    "a retry inside one transaction keeps only the last attempt (transactional: %s)",
    async (transactional) => {
      const { staged, state, transaction } = await setUp();
      let tries = 0;
      const wrap = (run) => transaction(() => run().catch(run));
      await staged("a", () => ++tries < 2 && crash(), wrap, { transactional }).callOrThrow();
      expect(await state()).toEqual([["a"], ["a"]]);
    },
  );

  test("a transaction waits for a stage that nobody awaited, and keeps its rows", async () => {
    const { staged, state, transaction } = await setUp();
    const Child = staged(
      "child",
      () => pauses(3),
      (run) => run(),
    );
    await transaction(() => void Child.call());
    expect(await state()).toEqual([["child"], ["child"]]);
  });

  test("a transaction waits for a call with no stage that nobody awaited", async () => {
    const { state, transaction, insert } = await setUp();
    const Child = service("Child").step("write", () => pauses(3).then(() => insert("child")));
    await transaction(() => void Child.call());
    expect(await state()).toEqual([["child"], []]);
  });

  test("a savepoint that fails undoes what it wrote before the savepoints inside it", async () => {
    const { state, transaction, insert } = await setUp();
    const failing = async () => {
      await insert("before");
      await transaction(() => insert("inside"));
      await rejectionOf(transaction(crash));
      await crash();
    };
    await transaction(() => rejectionOf(transaction(failing)));
    expect(await state()).toEqual([[], []]);
  });

  test("a wrap that does not await the steps commits none of them", async () => {
    const { staged, state, transaction } = await setUp();
    const wrap = (run) => transaction(() => pause(void run()));
    await expect(staged("a", never, wrap).call()).rejects.toThrow("must call run() and await it");
    expect(await state()).toEqual([[], []]);
  });

  test("a wrap that throws after the commit does not report a failure", async () => {
    const { staged, state, transaction } = await setUp();
    const error = await rejectionOf(staged("a", pause, (r) => transaction(r).then(crash)).call());
    expect(error).toBeInstanceOf(AfterCommitError);
    expect(error.message).toBe("[a] Committed, but work after the commit failed: wrap");
    expect(error.errors).toEqual([new RangeError("Crash")]);
    expect(await state()).toEqual([["a"], ["a"]]);
  });

  test("a wrap that retries after the commit does not run the steps twice", async () => {
    const { staged, state, transaction } = await setUp();
    const wrap = (run) =>
      transaction(run)
        .then(() => transaction(run))
        .then(() => transaction(run));
    await staged("a", pause, wrap).callOrThrow();
    expect(await state()).toEqual([["a"], ["a"]]);
  });

  test("a stage that cannot take back its steps stops its caller's commit", async () => {
    const { staged, state } = await setUp();
    const Child = staged("child", pause, (run) => run().then(crash));
    const Parent = staged("parent", () => Child.call().catch(() => {}));
    await expect(Parent.call()).rejects.toThrow(/already joined.* transactional: false/);
    expect(await state()).toEqual([[], []]);
  });

  test("a failed stage with no transaction of its own leaves no row in its caller's", async () => {
    const { staged, state } = await setUp();
    const Child = staged("child", crash, (run) => run());
    await staged("parent", () => rejectionOf(Child.call())).callOrThrow();
    expect(await state()).toEqual([["parent"], ["parent"]]);
  });

  test("a stage that opens a transaction holds its notices, whatever it says", async () => {
    const { staged, state, spoilCommit } = await setUp();
    await rejectionOf(staged("a", spoilCommit, undefined, { transactional: false }).call());
    expect(await state()).toEqual([[], []]);
  });

  test("after-commit work that throws names its service", async () => {
    const { transaction } = await setUp();
    const Mail = service("Mail").afterCommit("send", crash);
    await expect(transaction(() => Mail.call())).rejects.toThrow("[Mail] Committed, but");
    const Order = service("Order").stage({ wrap: (run) => transaction(run) }, (stage) =>
      stage.step("mail", () => Mail.callOrThrow()),
    );
    await expect(Order.call()).rejects.toThrow("[Order] Committed, but");
  });

  test.for([0, -1, Number.NaN])("a timeout of %d is refused", async (timeout) => {
    const { transaction } = await setUp();
    await expect(transaction(pause, { timeout })).rejects.toThrow(`or Infinity: got ${timeout}.`);
  });
}

import { describe, expect, onTestFinished, test, vi } from "vitest";
import { outsideTransaction, service, TransactionError } from "../src/index.ts";
import { z } from "zod";
import { openSqlite, sqliteDrivers } from "./databases.ts";
import { never, pause, pauses, rejectionOf } from "./helpers.ts";
import { testRules } from "./transaction-rules.ts";

const crash = () => Promise.reject(new RangeError("Crash"));

describe.for(sqliteDrivers)("on %s", ([, open]) => {
  testRules(open);
});

describe("the time limit", () => {
  function useFakeClock() {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
  }

  test("is 30 seconds unless it is set", async () => {
    useFakeClock();
    const hung = rejectionOf(openSqlite().transaction(never));
    await pause();
    vi.advanceTimersByTime(30_000);
    expect((await hung).message).toContain("after 30000 ms");
  });

  test("can be lifted, for the savepoints inside too, and leaves no timer behind", async () => {
    useFakeClock();
    const { transaction } = openSqlite();
    const timers = () => transaction(() => vi.getTimerCount());
    expect(await transaction(timers, { timeout: Infinity })).toBe(0);
    expect(await transaction(timers)).toBe(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.for([
    [2 ** 31 - 1, 1],
    [2 ** 31, 0],
  ])(
    "of %d ms sets %d timers, since a longer timer would fire at once",
    async ([timeout, count]) => {
      useFakeClock();
      expect(await openSqlite().transaction(() => vi.getTimerCount(), { timeout })).toBe(count);
    },
  );
});

test("outsideTransaction returns what its work returns", () => {
  expect(outsideTransaction(() => 7)).toBe(7);
});

test("a run() that comes after its stage has ended runs nothing", async () => {
  let again;
  let count = 0;
  const Job = service("Job").stage({ wrap: (run) => (again = run)() }, (stage) =>
    stage.step("count", () => {
      count++;
    }),
  );
  await Job.callOrThrow();
  await expect(again()).rejects.toThrow("no longer waits");
  const Careless = Job.stage({ wrap: (run) => ((again = run), crash()) }, (stage) => stage);
  await rejectionOf(Careless.call());
  await expect(again()).rejects.toThrow("no longer waits");
  expect(count).toBe(2);
});

test("a call that arrives while a wrap of your own commits waits to learn the outcome", async () => {
  const told = [];
  const Late = service("Late").afterCommit("tell", () => told.push("late"));
  async function lateCall(commit) {
    let late;
    const Job = service("Job").stage({ wrap: (run) => run().then(commit) }, (stage) =>
      stage.step("start", () => void (late = pause().then(() => Late.call()))),
    );
    await Job.call().catch(() => {});
    return late;
  }
  await expect(lateCall(() => pause().then(crash))).rejects.toThrow(TransactionError);
  await lateCall(() => pauses(3).then(() => told.push("commit")));
  expect(told).toEqual(["commit", "late"]);
});

test("a retry inside two databases cannot undo the outer one, so neither commits", async () => {
  const [first, second] = [openSqlite(), openSqlite()];
  let tries = 0;
  const wrap = (run) => first.transaction(() => second.transaction(() => run().catch(run)));
  const Job = service("Job").stage({ wrap }, (stage) =>
    stage.step("write", async () => {
      await Promise.all([first.insert(`try ${++tries}`), second.insert(`try ${tries}`)]);
      if (tries === 1) await crash();
    }),
  );
  await expect(Job.call()).rejects.toThrow(TransactionError);
  expect([await first.rows(), await second.rows()]).toEqual([[], []]);
});

test("a stage on two databases is not called committed when only one of them is", async () => {
  const [first, second] = [openSqlite(), openSqlite()];
  const told = [];
  const wrap = (run) => first.transaction(() => second.transaction(run));
  const Job = service("Job").stage({ wrap }, (stage) =>
    stage.step("write", first.spoilCommit).afterCommit("tell", () => told.push("told")),
  );
  await expect(Job.call()).rejects.toThrow("FOREIGN KEY");
  expect(told).toEqual([]);
});

describe("a retry", () => {
  const retry = { wrap: (run) => run().catch(run).catch(run) };

  test("does not see what earlier attempts changed inside an attribute", async () => {
    const seen = [];
    const list = z.array(z.int());
    await service("Drain")
      .inputs({ the_queue: list }, { as: { the_queue: "queue" } })
      .internals({ held: list })
      .outputs({ done: list.default([]) })
      .step("hold", () => ({ held: [1] }))
      .stage(retry, (stage) =>
        stage.step("drain", async ({ inputs, internals, outputs }) => {
          seen.push([inputs.queue.pop(), internals.held.pop(), outputs.done.push(0)]);
          if (seen.length < 3) await crash();
        }),
      )
      .callOrThrow({ the_queue: [7] });
    expect(seen).toEqual(Array(3).fill([7, 1, 1]));
  });

  test("gets the very objects that zod passed through", async () => {
    const [given, returned] = [{}, {}];
    const same = [];
    await service("Keep")
      .inputs({ the_thing: z.unknown() }, { as: { the_thing: "thing" } })
      .internals({ made: z.unknown(), other: z.unknown() })
      .stage({}, (stage) => stage.step("make", () => ({ made: returned, other: {} })))
      .stage(retry, (stage) =>
        stage.step("look", async ({ inputs, internals }) => {
          same.push(inputs.thing === given && internals.made === returned);
          if (same.length < 2) await crash();
        }),
      )
      .callOrThrow({ the_thing: given });
    expect(same).toEqual([true, true]);
  });
});

test("after-commit work does not see what a later step changed inside an attribute", async () => {
  const told = [];
  await service("Tag")
    .inputs({ tags: z.array(z.string()) })
    .stage({ transactional: true }, (stage) =>
      stage
        .afterCommit("tell", ({ inputs }) => told.push(...inputs.tags))
        .step("add", ({ inputs }) => void inputs.tags.push("later")),
    )
    .callOrThrow({ tags: ["first"] });
  expect(told).toEqual(["first"]);
});

test.for([
  ["the stage", (stage, steps) => steps(stage)],
  ["a stage inside it", (stage, steps) => stage.stage({}, steps)],
])("a wrap that is no transaction gives up, and the later steps of %s stop", async ([, place]) => {
  const ran = [];
  const wrap = (run) => Promise.race([run(), pause().then(crash)]);
  const Slow = service("Slow").stage({ wrap, transactional: false }, (stage) =>
    place(stage, (inner) =>
      inner.step("slow", () => pauses(3)).step("late", () => void ran.push("late")),
    ),
  );
  await expect(Slow.call()).rejects.toThrow(RangeError);
  await pauses(4);
  expect(ran).toEqual([]);
});

test("a call that arrives after the rollback is refused before its hooks run", async () => {
  const hook = vi.fn((next) => next());
  let late = Promise.resolve();
  const work = () => {
    late = rejectionOf(pauses(2).then(() => service("Late").around(hook).call()));
    return crash();
  };
  await rejectionOf(openSqlite().transaction(work));
  expect(await late).toBeInstanceOf(TransactionError);
  expect(hook).not.toHaveBeenCalled();
});

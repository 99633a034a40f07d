import { beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { AfterCommitError, OutputError, service } from "../src/index.ts";
import { pause, rejectionOf } from "./helpers.ts";

let log;
beforeEach(() => {
  log = [];
});

const note = (text) => () => void log.push(text);
const refuse = ({ fail }) => fail({ type: "refused", message: "No" });
const crash = () => Promise.reject(new RangeError("Crash"));
const transaction = {
  async wrap(run) {
    log.push("begin");
    try {
      await run();
    } catch (error) {
      log.push("rollback");
      throw error;
    }
    log.push("commit");
  },
};
const Job = service("Job");
const Counted = Job.outputs({ count: z.int() });

describe("a stage", () => {
  test("wraps its own steps and no others", async () => {
    await Job.step("a", note("a"))
      .stage(transaction, (stage) => stage.step("b", note("b")).step("c", note("c")))
      .step("d", note("d"))
      .callOrThrow();
    expect(log).toEqual(["a", "begin", "b", "c", "commit", "d"]);
  });

  test("sees what came before it, and hands on what it set", async () => {
    const add = ({ internals }) => ({ n: internals.n + 1 });
    const outputs = await Counted.internals({ n: z.int().default(0) })
      .step("add", add)
      .stage({}, (stage) => stage.step("add", add))
      .step("count", ({ internals }) => ({ count: internals.n }))
      .callOrThrow();
    expect(outputs).toEqual({ count: 2 });
  });

  test("is skipped, wrapper and all, when its condition is false", async () => {
    await Job.stage({ ...transaction, when: () => false }, (s) => s.step("a", note("a"))).call();
    expect(log).toEqual([]);
  });

  test("rolls back on a failure just as on an exception, then tells its handler", async () => {
    const options = { ...transaction, rollback: (error) => log.push(error.message) };
    const result = await Job.stage(options, (stage) => stage.step("a", refuse)).call();
    const Crashing = Job.stage(options, (stage) => stage.step("a", crash));
    await expect(Crashing.call()).rejects.toThrow(RangeError);
    expect(result.error.type).toBe("refused");
    expect(log).toEqual(["begin", "rollback", "No", "begin", "rollback", "Crash"]);
  });

  test("shows its rollback handler what was set, and lets it fail differently", async () => {
    const rollback = (_, { outputs, fail }) => fail({ message: `Undid ${outputs.count}` });
    const result = await Counted.stage({ rollback }, (stage) =>
      stage.step("count", () => ({ count: 3 })).step("crash", crash),
    ).call();
    expect(result.error.message).toBe("Undid 3");
  });

  test("tells its rollback handler when the wrapper cannot even begin", async () => {
    const options = { wrap: crash, rollback: (error) => log.push(error.message) };
    await expect(Job.stage(options, (stage) => stage).call()).rejects.toThrow(RangeError);
    expect(log).toEqual(["Crash"]);
  });

  test("commits on early success, and the steps after it are skipped", async () => {
    const outputs = await Counted.stage(transaction, (stage) =>
      stage
        .afterCommit("tell", note("tell"))
        .step("stop", ({ succeed }) => succeed({ count: 1 }))
        .step("a", note("a")),
    )
      .step("b", note("b"))
      .callOrThrow();
    expect(outputs).toEqual({ count: 1 });
    expect(log).toEqual(["begin", "commit", "tell"]);
  });

  test.each([
    ["is the last", (S) => S.stage(transaction, (s) => s).afterCommit("tell", note("tell"))],
    ["ends the last", (S) => S.stage({}, (outer) => outer.stage(transaction, (s) => s))],
    [
      "succeeds early",
      (S) => S.stage(transaction, (s) => s.step("stop", (c) => c.succeed())).step("a", note("a")),
    ],
  ])("that %s rolls back when an output was never set", async (_, build) => {
    await expect(build(Counted).call()).rejects.toThrow(OutputError);
    expect(log).toEqual(["begin", "rollback"]);
  });
});

describe("a wrapper", () => {
  test("that swallows the error does not turn a failure into a success", async () => {
    const wrap = (run) => run().catch(() => {});
    expect((await Job.stage({ wrap }, (stage) => stage.step("a", refuse)).call()).ok).toBe(false);
  });

  test("does not see what a failed attempt set", async () => {
    const wrap = (run, { outputs }) => run().finally(() => log.push({ ...outputs }));
    await Counted.stage({ wrap }, (stage) =>
      stage.step("count", () => ({ count: 1 })).step("no", refuse),
    ).call();
    expect(log).toEqual([{}]);
  });

  test("that retries starts each attempt afresh", async () => {
    let attempts = 0;
    const wrap = (run) => run().catch(run).catch(run);
    const outputs = await Job.outputs({ count: z.int().default(0) })
      .stage({ wrap }, (stage) =>
        stage
          .step("add", ({ outputs }) => ({ count: outputs.count + 1 }))
          .afterCommit("tell", note("tell"))
          .step("flaky", () => (++attempts < 3 ? crash() : undefined)),
      )
      .callOrThrow();
    expect(outputs).toEqual({ count: 1 });
    expect(log).toEqual(["tell"]);
  });

  test.each([
    ["never runs the steps", () => {}],
    ["does not wait for the steps", (run) => void run()],
  ])("that %s is an error", async (_, wrap) => {
    const Careless = Job.stage({ wrap }, (stage) => stage.step("a", () => pause().then(crash)));
    await expect(Careless.call()).rejects.toThrow("[Job] A stage's wrap must call run() and await");
    await pause();
  });

  test.each([
    ["the stage", (stage, steps) => steps(stage)],
    ["a stage inside it", (stage, steps) => stage.stage({}, steps)],
  ])("that gives up stops the later steps of %s", async (_, place) => {
    const wrap = (run) => Promise.race([run(), pause().then(crash)]);
    const Slow = Job.stage({ wrap }, (stage) =>
      place(stage, (inner) =>
        inner.step("slow", () => pause().then(pause)).step("late", note("late")),
      ),
    );
    await expect(Slow.call()).rejects.toThrow(RangeError);
    await pause();
    await pause();
    expect(log).toEqual([]);
  });

  test("that gives up leaves its transaction to roll back, not to commit half", async () => {
    const wrap = (run) => Promise.race([transaction.wrap(run), pause().then(crash)]);
    const Slow = Job.stage({ wrap }, (stage) => stage.step("slow", () => pause().then(pause)));
    await expect(Slow.call()).rejects.toThrow(RangeError);
    await pause();
    await pause();
    expect(log).toEqual(["begin", "rollback"]);
  });

  test("that tries again while a step is still going abandons the first attempt", async () => {
    let outcomes;
    const wrap = async (run) => (outcomes = await Promise.allSettled([run(), run()]));
    await Job.stage({ wrap }, (stage) => stage.step("write", note("write"))).callOrThrow();
    expect(outcomes[0].reason.message).toBe("The stage's wrap no longer waits for these steps.");
    expect(log).toEqual(["write"]);
  });
});

describe("after-commit work", () => {
  const Inner = service("Inner").stage(transaction, (stage) =>
    stage.afterCommit("tell", note("inner told")),
  );
  const callInner = () => Inner.callOrThrow();

  test("waits for the commit, and runs in order before the next step", async () => {
    await Job.stage(transaction, (stage) =>
      stage
        .afterCommit("one", () => pause().then(note("one")))
        .afterCommit("skipped", { when: () => false }, note("skipped"))
        .afterCommit("two", note("two"))
        .step("write", note("write")),
    )
      .afterCommit("three", note("three"))
      .step("next", note("next"))
      .callOrThrow();
    expect(log).toEqual(["begin", "write", "commit", "one", "two", "three", "next"]);
  });

  test("sees the values as they were when it was reached", async () => {
    await Counted.stage(transaction, (stage) =>
      stage
        .step("one", () => ({ count: 1 }))
        .afterCommit("tell", ({ outputs }) => log.push(outputs.count))
        .step("two", () => ({ count: 2 })),
    ).callOrThrow();
    expect(log).toEqual(["begin", "commit", 1]);
  });

  test("is dropped when the commit itself fails", async () => {
    const wrap = (run) => run().then(crash);
    const Doomed = Job.stage({ wrap }, (stage) => stage.afterCommit("tell", note("tell")));
    await expect(Doomed.call()).rejects.toThrow(RangeError);
    expect(log).toEqual([]);
  });

  test("of a nested service waits for the outermost commit", async () => {
    await Job.stage(transaction, (stage) => stage.step("inner", callInner)).callOrThrow();
    expect(log).toEqual(["begin", "begin", "commit", "commit", "inner told"]);
  });

  test("of a nested service with no stage of its own waits too", async () => {
    const Tell = service("Tell").afterCommit("tell", note("told"));
    await Job.stage(transaction, (s) => s.step("tell", () => Tell.callOrThrow())).callOrThrow();
    expect(log).toEqual(["begin", "commit", "told"]);
  });

  test("of a nested service is dropped when the caller rolls back", async () => {
    await Job.stage(transaction, (s) => s.step("inner", callInner).step("no", refuse)).call();
    expect(log).toEqual(["begin", "begin", "commit", "rollback"]);
  });

  test("of a nested service that rolled back is dropped, though the caller commits", async () => {
    const Failing = Job.stage(transaction, (s) => s.step("inner", callInner).step("no", refuse));
    await Job.stage({ wrap: (run) => run() }, (stage) =>
      stage
        .step("try", async () => {
          await Failing.call();
        })
        .afterCommit("tell", note("told")),
    ).callOrThrow();
    expect(log).toEqual(["begin", "begin", "commit", "rollback", "told"]);
  });

  test.each([
    ["has no wrapper", {}],
    ["says it is no transaction", { wrap: (run) => run(), transactional: false }],
  ])("does not wait for a stage that %s", async (_, options) => {
    await Job.stage(options, (stage) => stage.step("inner", callInner).step("no", refuse)).call();
    expect(log).toEqual(["begin", "commit", "inner told"]);
  });

  test("may call a service, whose own work then runs", async () => {
    await Job.stage(transaction, (stage) => stage.afterCommit("inner", callInner)).callOrThrow();
    expect(log).toEqual(["begin", "commit", "begin", "commit", "inner told"]);
  });

  test("of a call that a timer starts after the stage has ended is not lost", async () => {
    let later = Promise.resolve();
    await Job.stage(transaction, (stage) =>
      stage.step("schedule", () => {
        later = pause().then(callInner);
      }),
    ).callOrThrow();
    await later;
    expect(log).toEqual(["begin", "commit", "begin", "commit", "inner told"]);
  });

  test("that throws stops neither the rest nor the commit, and is reported", async () => {
    const Noisy = Job.stage({ ...transaction, rollback: note("handler") }, (stage) =>
      stage.afterCommit("mail", crash).afterCommit("log", note("log")).afterCommit("text", crash),
    ).rescue(Error, () => ({ message: "Hidden" }));
    const error = await rejectionOf(Noisy.call());
    expect(error).toBeInstanceOf(AfterCommitError);
    expect(error).toMatchObject({
      message: "[Job] Committed, but work after the commit failed: mail, text",
      errors: [new RangeError("Crash"), new RangeError("Crash")],
      cause: new RangeError("Crash"),
    });
    expect(log).toEqual(["begin", "commit", "log"]);
  });
});

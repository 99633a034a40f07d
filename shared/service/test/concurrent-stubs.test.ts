import { beforeAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { service } from "../src/index.ts";
import { planOf } from "../src/plan.ts";
import { gate, pauses, sorted } from "./helpers.ts";

// A fresh copy, as each file gets by default: this suite shares its modules between files.
const { untilTestEnds } = await import("../src/testing/stub-scope.ts?fresh");
const { stub } = await import("../src/testing/index.ts");

const real = () =>
  service("Job")
    .outputs({ v: z.string() })
    .step("set", () => ({ v: "real" }));

describe.concurrent("concurrent tests keep their own stubs", () => {
  const jobs = { slow: real(), quick: real() };

  test.for([
    ["slow", 10],
    ["quick", 1],
  ])("the %s one", async ([name, turns]) => {
    stub(jobs[name]).succeeds({ v: name });
    await pauses(turns);
    expect(await jobs[name].callOrThrow()).toEqual({ v: name });
  });

  test.sequential("until they end", async () => {
    for (const Job of Object.values(jobs)) expect(await Job.callOrThrow()).toEqual({ v: "real" });
  });
});

describe.concurrent("what a concurrent test sets up, even after an await,", () => {
  const made = gate();
  const undo = vi.fn();
  let isVisible;
  // As a server that was started before the tests would look.
  const fromNoTest = made.opened.then(() => isVisible());

  test("is visible to that test, and to code that belongs to none", async () => {
    await pauses(2);
    isVisible = untilTestEnds(undo);
    made.open();
    expect([isVisible(), await fromNoTest, undo.mock.calls.length]).toEqual([true, true, 0]);
  });

  test("is hidden from another", async () => {
    await made.opened;
    expect(isVisible()).toBe(false);
  });

  test.sequential("is undone afterwards", () => {
    expect(undo).toHaveBeenCalledOnce();
  });
});

describe.concurrent("when the test kit was imported too late to add its hook,", () => {
  const undone = [];
  let late;
  beforeAll(async () => {
    late = await import("../src/testing/stub-scope.ts?late");
  });

  test.for([
    ["slow", 10],
    ["quick", 1],
  ])("what the %s test sets up lasts as long as that test", async ([name, turns]) => {
    late.untilTestEnds(() => undone.push(name));
    await pauses(turns);
    expect(undone).not.toContain(name);
  });

  test.sequential("each is undone once", () => {
    expect(sorted(undone)).toEqual(["quick", "slow"]);
  });
});

test("a call that may not see a stub reaches the real service", async () => {
  const Job = real();
  planOf(Job.definition).standIns.push({ isVisible: () => false, answer: () => ({ v: "stub" }) });
  expect(await Job.callOrThrow()).toEqual({ v: "real" });
});

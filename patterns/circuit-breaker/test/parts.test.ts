import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { systemClock } from "../src/refactored/clock.ts";
import {
  CircuitBreaker,
  CircuitOpenError,
  createShipping,
  ParcelRefusedError,
} from "../src/refactored/index.ts";
import { fakeClock } from "./support/clock.ts";
import { outage, setUpShipping, silence } from "./support/shipping.ts";

const options = { failuresToOpen: 1, openForMs: 100, isFailure: () => true };
const fail = () => Promise.reject(outage);

test("a dead service gets its first failures and then at most one call a pause", async () => {
  const anyGaps = fc.array(fc.nat(150), { minLength: 10, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 5 }), anyGaps, async (failuresToOpen, gaps) => {
      let [time, calls] = [0, 0];
      const breaker = new CircuitBreaker({
        ...options,
        failuresToOpen,
        clock: { now: () => time },
      });
      for (const gap of gaps) {
        time += gap;
        await breaker.run(() => ((calls += 1), fail())).catch(() => {});
      }
      expect(calls).toBeGreaterThanOrEqual(failuresToOpen);
      expect(calls).toBeLessThanOrEqual(failuresToOpen + Math.floor(time / 100));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("a failure from before the circuit opened does not lengthen the pause", async () => {
  const clock = fakeClock();
  const breaker = new CircuitBreaker({ ...options, clock });
  const failLate = () => new Promise((_, reject) => clock.schedule(50, () => reject(outage)));
  const failing = Promise.allSettled([breaker.run(failLate), breaker.run(fail)]);
  await clock.advance(100);
  await failing;

  expect(await breaker.run(async () => "back")).toBe("back");
});

test("says why the carrier is failing, though no quote reaches its last attempt", async () => {
  const expired = new Error("401 The key has expired");
  const { quote, clock } = setUpShipping(createShipping, ...Array(5).fill(outage), expired);
  const outcomes = [];
  for (let started = 0; started < 5; started += 1) outcomes.push(await quote());
  await clock.advance(30_000);
  const trial = await quote(200);

  expect(outcomes.map(({ error }) => error.cause)).toEqual(Array(5).fill(outage));
  expect(trial.error).toBeInstanceOf(CircuitOpenError);
  expect(trial.error.cause).toBe(expired);
});

test("names a setting that makes no sense", () => {
  expect(() => new CircuitBreaker({ ...options, failuresToOpen: 0 })).toThrow(
    "failuresToOpen must be a whole number from 1 up, not 0.",
  );
  expect(() => new CircuitBreaker({ ...options, openForMs: NaN })).toThrow("openForMs must");
});

test("each error says in a log what went wrong", async () => {
  const { error } = await setUpShipping(createShipping, silence).quote(7000);

  expect(String(error)).toBe("Error: No answer in 2000 ms.");
  expect(String(new CircuitOpenError())).toMatch(/^CircuitOpenError: .* not called/);
  expect(String(new ParcelRefusedError("too heavy"))).toBe("ParcelRefusedError: too heavy");
});

test("the system clock tells the time, calls back and cancels", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [kept, cancelled] = [vi.fn(), vi.fn()];
  const start = systemClock.now();
  systemClock.schedule(50, kept);
  systemClock.schedule(50, cancelled)();
  vi.advanceTimersByTime(50);

  expect(systemClock.now() - start).toBe(50);
  expect(kept).toHaveBeenCalledOnce();
  expect(cancelled).not.toHaveBeenCalled();
});

test("counts a failure, keeps both errors and recovers when isFailure throws", async () => {
  const clock = fakeClock();
  const bug = new TypeError("error.response is undefined");
  const isFailure = () => {
    throw bug;
  };
  const breaker = new CircuitBreaker({ ...options, isFailure, clock });

  // The first call opens the circuit, and the second is a trial.
  for (let call = 1; call <= 2; call += 1) {
    await expect(breaker.run(fail)).rejects.toMatchObject({
      message: "The call failed, and then isFailure threw.",
      errors: [outage, bug],
    });
    await expect(breaker.run(fail)).rejects.toThrow(CircuitOpenError);
    await clock.advance(100);
  }
  expect(await breaker.run(async () => "back")).toBe("back");
});

import { expect, test, vi } from "vitest";
import { closing, errorReport, map, pipe, take } from "../src/refactored/index.ts";

/** A source that is already open, as a file or a database cursor is. */
function openLog() {
  const log = {
    next: vi.fn(() => ({ done: false, value: "09:00:01 ERROR disk full" })),
    return: vi.fn(() => ({ done: true, value: undefined })),
    [Symbol.iterator]: () => log,
  };
  return log;
}

const ownStep = closing(function* (lines) {
  for (const line of lines) yield line.trim();
});

test.each([
  ["directly", (log) => [...take(0)(log)]],
  ["through every step of a report", (log) => errorReport(log, 0)],
  ["through another take", (log) => [...pipe(take(5), take(0))(log)]],
  ["through a caller's own step", (log) => [...pipe(ownStep, take(0))(log)]],
])("taking nothing closes the source unread, %s", (_how, run) => {
  const log = openLog();

  expect(run(log)).toEqual([]);
  expect(log.next).not.toHaveBeenCalled();
  expect(log.return).toHaveBeenCalledOnce();
});

test("closes the source only once after reading from it", () => {
  const log = openLog();

  expect(errorReport(log, 2)).toHaveLength(2);
  expect(log.return).toHaveBeenCalledOnce();
});

test("a step that is closed twice closes its source once, and yields nothing more", () => {
  const log = openLog();
  const results = map(String)(log)[Symbol.iterator]();
  results.return();
  results.return();

  expect(results.next().done).toBe(true);
  expect(log.return).toHaveBeenCalledOnce();
});

test("takes nothing from an array, which cannot be closed", () => {
  expect([...take(0)([1, 2])]).toEqual([]);
});

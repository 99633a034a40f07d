import { describe, expect, test } from "vitest";
import { endless } from "./support/endless.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, version) => {
  const { errorReport, filter, map, parseLines, pipe, take } = version;

  test("reports the first ten errors of an endless log, and reads no line after the tenth", () => {
    const log = endless((n) => `09:00:00 ${n % 3 === 0 ? "ERROR" : "INFO"} job ${n}`);
    const report = errorReport(log, 10);

    expect(report).toHaveLength(10);
    expect(report.at(-1)).toBe("[09:00:00] job 30");
    expect(log.read).toBe(30);
  });

  test("runs the steps from left to right", () => {
    const addOneThenDouble = pipe(
      map((n) => n + 1),
      map((n) => n * 2),
    );

    expect([...addOneThenDouble([1, 5])]).toEqual([4, 12]);
  });

  test("mixes the given steps with one that the caller wrote", () => {
    function* withoutRepeats(entries) {
      let last;
      for (const entry of entries) {
        if (entry.message !== last) yield entry;
        last = entry.message;
      }
    }
    const warnings = pipe(
      parseLines,
      filter(({ level }) => level === "WARN"),
      withoutRepeats,
    );
    const log = ["09:00:01 WARN slow", "noise", "09:00:02 INFO ok", "09:00:03 WARN slow"];

    expect([...warnings(log)]).toEqual([{ time: "09:00:01", level: "WARN", message: "slow" }]);
  });

  test("lets a pipeline be a step of another", () => {
    const twoOdd = pipe(
      filter((n) => n % 2 === 1),
      take(2),
    );

    expect([...pipe(twoOdd, map(String))([1, 2, 3, 4, 5])]).toEqual(["1", "3"]);
  });

  test("reads nothing until asked, and then only enough for one item", () => {
    const numbers = endless();
    const results = pipe(
      map((n) => n * 10),
      filter((n) => n > 25),
      take(5),
    )(numbers);
    expect(numbers.read).toBe(0);

    const [first] = results;
    expect([first, numbers.read]).toEqual([30, 3]);
  });

  test("takes three items by reading exactly three, and closes the source", () => {
    const numbers = endless();

    expect([...take(3)(numbers)]).toEqual([1, 2, 3]);
    expect(numbers.read).toBe(3);
    expect(numbers.closed).toBe(true);
  });

  test("takes no items without reading any", () => {
    const numbers = endless();

    expect([...take(0)(numbers)]).toEqual([]);
    expect(numbers.read).toBe(0);
  });

  test("starts afresh each time a pipeline is used", () => {
    const firstTwo = pipe(map(String), take(2));

    expect([...firstTwo([1, 2, 3])]).toEqual(["1", "2"]);
    expect([...firstTwo([7, 8, 9])]).toEqual(["7", "8"]);
  });

  test("refuses to take a negative or fractional number of items", () => {
    for (const count of [-1, 2.5]) expect(() => [...take(count)([1, 2, 3])]).toThrow(RangeError);
  });
});

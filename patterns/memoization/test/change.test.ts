import { describe, expect, test, vi } from "vitest";
import { fakeSources } from "./support/sources.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { memoize, openPricing }) => {
  /** Makes the calls in order, and returns the arguments of those that reached the function. */
  function computedAmong(calls, maxSize = 100) {
    const compute = vi.fn(() => "answer");
    const remembered = memoize(compute, { maxSize });
    for (const args of calls) remembered(...args);
    return compute.mock.calls;
  }

  test("runs any function once for the same arguments", () => {
    const volume = vi.fn((width, depth, height) => width * depth * height);
    const remembered = memoize(volume, { maxSize: 10 });

    expect([remembered(2, 3, 4), remembered(2, 3, 5), remembered(2, 3, 4)]).toEqual([24, 30, 24]);
    expect(volume).toHaveBeenCalledTimes(2);
  });

  test("keeps the answers of two functions apart", () => {
    const double = memoize((n) => n * 2, { maxSize: 10 });
    const square = memoize((n) => n * n, { maxSize: 10 });

    expect([double(5), square(5)]).toEqual([10, 25]);
  });

  test("remembers 0, false, an empty string, null and undefined", () => {
    for (const result of [0, false, "", null, undefined]) {
      const compute = vi.fn(() => result);
      const remembered = memoize(compute, { maxSize: 10 });

      expect([remembered("a"), remembered("a")]).toEqual([result, result]);
      expect(compute).toHaveBeenCalledOnce();
    }
  });

  test("tells apart arguments that only look alike as text", () => {
    const calls = [
      ["a,b", "c"],
      ["a", "b,c"],
      ["a"],
      ["a", ""],
      [1],
      ["1"],
      [null],
      [undefined],
      [NaN],
    ];

    expect(computedAmong([...calls, ...calls])).toEqual(calls);
  });

  test("compares objects by identity", () => {
    const [basket, twin] = [{ items: 1 }, { items: 1 }];

    expect(computedAmong([[basket], [twin], [basket], [twin]])).toHaveLength(2);
  });

  test("drops the least recently used answer when it is full", () => {
    // Using a again saves it, so c pushes out b.
    const calls = [["a"], ["b"], ["a"], ["c"], ["a"], ["b"]];

    expect(computedAmong(calls, 2)).toEqual([["a"], ["b"], ["c"], ["b"]]);
  });

  test("shares one computation between calls made while it is pending", async () => {
    const lookUp = vi.fn(async (id) => `user ${id}`);
    const remembered = memoize(lookUp, { maxSize: 10 });

    expect(await Promise.all([remembered(1), remembered(1)])).toEqual(["user 1", "user 1"]);
    expect(await remembered(1)).toBe("user 1");
    expect(lookUp).toHaveBeenCalledOnce();
  });

  test("forgets a promise that rejects", async () => {
    const lookUp = vi.fn().mockRejectedValueOnce(new Error("timed out")).mockResolvedValue("Ada");
    const remembered = memoize(lookUp, { maxSize: 10 });

    await expect(remembered(1)).rejects.toThrow("timed out");
    expect(await remembered(1)).toBe("Ada");
  });

  test("tries again after the function throws", () => {
    const read = vi.fn(() => "Ada");
    read.mockImplementationOnce(() => {
      throw new Error("file is locked");
    });
    const remembered = memoize(read, { maxSize: 10 });

    expect(() => remembered(1)).toThrow("file is locked");
    expect(remembered(1)).toBe("Ada");
  });

  test("refuses a maxSize that is not a whole number of at least 1", () => {
    for (const maxSize of [0, -1, 1.5, NaN]) {
      expect(() => memoize(() => 1, { maxSize })).toThrow(RangeError);
    }
  });

  test("bounds both of the pricing caches", async () => {
    const sources = fakeSources();
    const pricing = openPricing(sources, 1);
    for (const place of ["GB", "GB", "FR", "GB"]) {
      pricing.taxPercent(place, "toys");
      await pricing.shippingCents(place, 100);
    }

    expect(sources.taxPercent).toHaveBeenCalledTimes(3);
    expect(sources.shippingCents).toHaveBeenCalledTimes(3);
  });
});

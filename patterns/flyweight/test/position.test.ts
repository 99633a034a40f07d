import { describe, expect, test, vi } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s", (_version, { MarkerLayer }) => {
  test.each([
    [NaN, 0],
    [0, Infinity],
  ])("refuses a marker at %d, %d before drawing anything", (x, y) => {
    const draw = vi.fn();
    const layer = new MarkerLayer(draw);

    expect(() => layer.add(x, y, "bike", "red")).toThrow(
      new RangeError(`Cannot place "bike" at ${x}, ${y}. Give two finite numbers.`),
    );
    expect(draw).not.toHaveBeenCalled();
    expect(layer.render()).toBe("");
  });
});

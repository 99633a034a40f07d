import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { changedVersions } from "./versions.ts";

const draw = (icon, colour) => `[${colour} ${icon}]`;
const countStyles = (markers) => new Set(markers.map((marker) => marker.style)).size;

describe.each(changedVersions)("%s: change request", (_version, { MarkerLayer }) => {
  test("holds 12 style objects for 100,000 markers in 3 icons and 4 colours", () => {
    const layer = new MarkerLayer(draw);
    const markers = Array.from({ length: 100_000 }, (_, i) =>
      layer.add(i, i, `icon${i % 3}`, `colour${i % 4}`),
    );

    expect(countStyles(markers)).toBe(12);
  });

  test("draws each look once, when it is first needed", () => {
    const counted = vi.fn(draw);
    const layer = new MarkerLayer(counted);
    for (const colour of ["red", "green", "red", "green"]) layer.add(0, 0, "bike", colour);

    expect(counted.mock.calls).toEqual([
      ["bike", "red"],
      ["bike", "green"],
    ]);
  });

  test("does not draw a look again after its last marker has left it", () => {
    const counted = vi.fn(draw);
    const marker = new MarkerLayer(counted).add(0, 0, "bike", "red");
    marker.recolour("green");
    marker.recolour("red");

    expect(counted).toHaveBeenCalledTimes(2);
  });

  test("gives a recoloured marker the style that its new look-alikes have", () => {
    const layer = new MarkerLayer(draw);
    const [red, green] = [layer.add(0, 0, "bike", "red"), layer.add(1, 1, "bike", "green")];
    green.recolour("red");

    expect(green.style).toBe(red.style);
  });

  test("freezes a style, so that a write through one marker cannot repaint the rest", () => {
    const { style } = new MarkerLayer(draw).add(0, 0, "bike", "red");

    expect(Object.isFrozen(style)).toBe(true);
  });

  test("freezes a style that a recolour is the first to need", () => {
    const marker = new MarkerLayer(draw).add(0, 0, "bike", "red");
    marker.recolour("green");

    expect(Object.isFrozen(marker.style)).toBe(true);
  });

  test("two markers share a style exactly when their icon and colour both match", () => {
    const name = fc.constantFrom("a", "b", "a_b", "b_a", "");
    fc.assert(
      fc.property(fc.array(fc.tuple(name, name), { minLength: 2 }), (looks) => {
        const layer = new MarkerLayer(draw);
        const styles = looks.map(([icon, colour]) => layer.add(0, 0, icon, colour).style);

        for (const [i, [icon, colour]] of looks.entries()) {
          expect(styles.map((style) => style === styles[i])).toEqual(
            looks.map((other) => other[0] === icon && other[1] === colour),
          );
        }
      }),
      { seed: 1994, numRuns: 100 },
    );
  });
});

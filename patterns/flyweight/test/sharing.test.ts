import { expect, test } from "vitest";
import { MarkerLayer } from "../src/refactored/index.ts";
import { StyleLibrary } from "../src/refactored/style-library.ts";
import { everyVersion } from "./versions.ts";

const draw = (icon, colour) => `[${colour} ${icon}]`;

test.each(everyVersion)("%s: a marker's JSON includes its style", (_version, code) => {
  const marker = new code.MarkerLayer(draw).add(1, 2, "bike", "red");

  expect(JSON.parse(JSON.stringify(marker))).toEqual({
    x: 1,
    y: 2,
    style: { icon: "bike", colour: "red", sprite: "[red bike]" },
  });
});

test("markers that differ only in colour are not equal", () => {
  const layer = new MarkerLayer(draw);

  expect(layer.add(1, 2, "bike", "red")).not.toEqual(layer.add(1, 2, "bike", "green"));
});

test("keeps a style that was asked for while another was being drawn", () => {
  let outline;
  const library = new StyleLibrary((icon, colour) => {
    if (colour !== "black") outline = library.get(icon, "black");
    return draw(icon, colour);
  });
  library.get("bike", "red");

  expect(library.get("bike", "black")).toBe(outline);
});

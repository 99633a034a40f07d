import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

function draw(icon, colour) {
  if (colour === "plaid") throw new Error("no such colour");
  return `[${colour} ${icon}]`;
}

describe.each(everyVersion)("%s: behaviour", (_version, { MarkerLayer }) => {
  test("renders look-alike markers each at its own position, in the order added", () => {
    const layer = new MarkerLayer(draw);
    layer.add(1, 2, "bike", "red");
    layer.add(-3, 0, "bike", "red");

    expect(layer.render()).toBe(
      '<g transform="translate(1 2)">[red bike]</g><g transform="translate(-3 0)">[red bike]</g>',
    );
  });

  test("recolours one marker and leaves its look-alikes as they were", () => {
    const layer = new MarkerLayer(draw);
    const [hired, parked] = [layer.add(0, 0, "bike", "green"), layer.add(1, 1, "bike", "green")];
    hired.recolour("red");

    expect(hired.style).toMatchObject({ icon: "bike", colour: "red", sprite: "[red bike]" });
    expect(parked.style).toMatchObject({ icon: "bike", colour: "green", sprite: "[green bike]" });
  });

  test("tells a green car_park from a park_green car", () => {
    const layer = new MarkerLayer(draw);
    layer.add(0, 0, "car_park", "green");

    expect(layer.add(0, 0, "car", "park_green").style.sprite).toBe("[park_green car]");
  });

  test("keeps two looks apart whatever punctuation is in their names", () => {
    const layer = new MarkerLayer(draw);
    for (const mark of ["", " ", "-", ":", "|", ",", "/", "\0"]) {
      layer.add(0, 0, `a${mark}b`, "c");

      expect(layer.add(0, 0, "a", `b${mark}c`).style.icon).toBe("a");
    }
  });

  test('treats "constructor" as a name like any other', () => {
    const layer = new MarkerLayer(draw);

    expect(layer.add(0, 0, "bike", "constructor").style.sprite).toBe("[constructor bike]");
    expect(layer.add(0, 0, "constructor", "red").style.sprite).toBe("[red constructor]");
  });

  test("draws each layer's markers with that layer's own function", () => {
    new MarkerLayer(draw).add(0, 0, "bike", "red");
    const night = new MarkerLayer(() => "[dim]");

    expect(night.add(0, 0, "bike", "red").style.sprite).toBe("[dim]");
  });

  test("changes nothing when a sprite cannot be drawn", () => {
    const layer = new MarkerLayer(draw);
    const marker = layer.add(1, 2, "bike", "red");

    expect(() => layer.add(3, 4, "bike", "plaid")).toThrow("no such colour");
    expect(() => marker.recolour("plaid")).toThrow("no such colour");
    expect(marker.style.colour).toBe("red");
    expect(layer.render()).toBe('<g transform="translate(1 2)">[red bike]</g>');
  });
});

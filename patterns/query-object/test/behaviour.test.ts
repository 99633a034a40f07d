import { describe, expect, test } from "vitest";
import { buttons, names, openShop } from "./support/shop.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { handleSearch, SCHEMA }) => {
  const search = (options, products) => names(handleSearch(openShop(SCHEMA, products), options));

  test("lists everything by name, ignoring case, when there are no filters", () => {
    expect(search({})).toEqual([
      "100 pins",
      "100% wool hat",
      "free swatch",
      "Wool scarf",
      "Wool socks",
    ]);
  });

  test("finds text anywhere in a name, and sorts by price when asked", () => {
    expect(handleSearch(openShop(SCHEMA), { text: "wool", sort: "price" })).toEqual([
      { name: "Wool socks", cents: 900 },
      { name: "100% wool hat", cents: 1500 },
      { name: "Wool scarf", cents: 2500 },
    ]);
  });

  test("applies all the filters together", () => {
    expect(search({ text: "wool", maxCents: 1500, inStock: true })).toEqual(["Wool socks"]);
  });

  test("takes % and _ in the text as ordinary characters", () => {
    expect(search({ text: "100%" })).toEqual(["100% wool hat"]);
    expect(search({ text: "w_ol" })).toEqual([]);
  });

  test("finds a name that contains a quote, a backslash or an exclamation mark", () => {
    const name = "Ada's A\\B yarn!";

    expect(search({ text: name }, [[name, 100, 1, 1]])).toEqual([name]);
  });

  test("treats a price limit of 0 and an inStock of false as filters", () => {
    expect(search({ maxCents: 0 })).toEqual(["free swatch"]);
    expect(search({ inStock: false })).toEqual(["100% wool hat"]);
  });

  test("refuses a price limit that is not a whole number", () => {
    expect(() => search({ maxCents: NaN })).toThrow("maxCents must be a whole number.");
  });

  test("refuses to sort by anything but name or price", () => {
    for (const sort of ["supplier_id", "(SELECT 1)", "constructor"]) {
      expect(() => search({ sort })).toThrow(`Cannot sort by "${sort}". Choose name or price.`);
    }
  });

  test("returns the first twenty, oldest first among equals", () => {
    const page = search({ sort: "price" }, buttons);

    expect([page.length, page[0], page[19]]).toEqual([20, "Button 0", "Button 19"]);
  });
});

import { describe, expect, test } from "vitest";
import { names, openShop } from "./support/shop.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: letters beyond A to Z", (_version, { handleSearch, SCHEMA }) => {
  function search(options, ...all) {
    const products = all.map((name) => [name, 100, 1, 1]);
    return names(handleSearch(openShop(SCHEMA, products), options));
  }

  test.each([
    ["écharpe", "Écharpe"],
    ["ÉCHARPE", "écharpe"],
    ["echarpe", "Écharpe"],
    ["écharpe", "E\u0301charpe"],
    ["e\u0301charpe", "Écharpe"],
    ["шарф", "ШАРФ"],
    ["ΣΚΟΥΦΟΣ", "Σκούφος"],
    ["lụa", "LỤA"],
    ["größe", "Größe 3"],
    ["毛糸 🧶", "赤い毛糸 🧶"],
    ["털실", "빨간 털실"],
  ])("%s finds %s, and nothing else", (text, name) => {
    expect(search({ text }, "Zip", "Crêpe 布", name)).toEqual([name]);
  });

  test("sorts an accented letter with its plain one, anywhere in the name", () => {
    const sorted = ["Crêpe", "Crochet", "Dye", "Écharpe", "elastic", "Zip"];

    expect(search({}, ...sorted.toReversed())).toEqual(sorted);
  });
});

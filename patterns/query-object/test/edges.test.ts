import { expect, test } from "vitest";
import { SCHEMA } from "../src/refactored/index.ts";
import { keyOf, NAME_KEY } from "../src/refactored/name-key.ts";
import { openShop } from "./support/shop.ts";

function keysInSql(names) {
  const db = openShop(
    SCHEMA,
    names.map((name) => [name, 100, 1, 1]),
  );
  return db.prepare(`SELECT ${NAME_KEY} FROM products ORDER BY id`).raw().all().flat();
}

test("folds a repeated letter everywhere, and keeps what lies between", () => {
  expect(keysInSql(["Été d'ÉTÉ (50%), 毛糸", "ШАРФ Шарф"])).toEqual([
    "ete d'ete (50%), 毛糸",
    "шарф шарф",
  ]);
});

test("gives every letter the same key in SQL as in the search text", () => {
  const names = Array.from(
    { length: 0x2100 - 0x80 },
    (_, at) => `a${String.fromCharCode(0x80 + at)}é`,
  );

  expect(keysInSql(names)).toEqual(names.map(keyOf));
});

test("comes to an end on a name with a NUL in it", () => {
  expect(keysInSql(["é\0é"])).toHaveLength(1);
});

test("looks a letter up in an index, not by reading the whole table of letters", () => {
  const plan = openShop(SCHEMA)
    .prepare(`EXPLAIN QUERY PLAN SELECT ${NAME_KEY} FROM products`)
    .all();

  expect(plan.map(({ detail }) => detail).join("\n")).toMatch(/SEARCH letters USING .*INDEX/);
});

test("ignores case in Armenian and Georgian too", () => {
  expect(keysInSql(["Շարֆ", "ᲨᲐᲠᲤᲘ"])).toEqual(["շարֆ", "შარფი"]);
});

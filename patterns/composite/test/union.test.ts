import { expect, test } from "vitest";
import { sizeOf } from "../src/union.ts";

const file = (bytes) => ({ kind: "file", name: "file", bytes });
const folder = (...entries) => ({ kind: "folder", name: "folder", entries });
const archive = (packed, ratio) => ({ kind: "archive", name: "archive", packed, ratio });

test("the union adds up files and folders at every depth", () => {
  expect(sizeOf(folder(file(2000), folder(file(300), folder(file(40)), folder())))).toBe(2340);
});

test("the union nests archives anywhere, and rounds each up to a whole byte", () => {
  // 9 / 4 rounds up to 3, and (3 + 10) / 2 rounds up to 7.
  const inner = archive(file(9), 4);

  expect(sizeOf(folder(file(100), archive(folder(inner, file(10)), 2)))).toBe(107);
});

import { describe, expect, test } from "vitest";
import { diffBlocks } from "../site/render/diff.ts";
import { testSource } from "../site/render/test-source.ts";

describe("a diff", () => {
  const linesOf = (before: Record<string, string>, after: Record<string, string>) =>
    diffBlocks(new Map(Object.entries(before)), new Map(Object.entries(after))).map(({ source }) =>
      [...source.matchAll(/<(ins|del|span class="same")>([^<]*)/g)].map(
        ([, tag = "", text]) => `${{ ins: "+", del: "-" }[tag] ?? " "}${text}`,
      ),
    );

  test("keeps each line with its sign when an earlier change has shifted the lines", () => {
    const before = "abcdefghijkl".split("").join("\n");
    const after = "XYabcdefghijZl".split("").join("\n");

    expect(linesOf({ "a.txt": before }, { "a.txt": after })).toEqual([
      ["+X", "+Y", " a", " b", " c", " h", " i", " j", "-k", "+Z", " l"],
    ]);
  });

  test("shows a new file and a deleted one, and leaves out one that is the same", () => {
    expect(linesOf({ old: "a\n", same: "b\n" }, { new: "c\n", same: "b\n" })).toEqual([
      ["+c"],
      ["-a"],
    ]);
  });
});

describe("the test that catches a trap", () => {
  const plain = ['test("2 is prime", () => {', "  expect(isPrime(2)).toBe(true);", "});"];
  const table = ["test.each([", "  3,", '])("%i is prime", (n) => {', "  check(n);", "});"];
  const suite = [
    'describe("primes", () => {',
    ...[...table, ...plain].map((is) => `  ${is}`),
    "});",
  ];
  const files = new Map([["test/a.test.ts", suite.join("\n")]]);

  test("is the one with that very name, though a template fits too", () => {
    expect(testSource(files, "2 is prime")?.code).toBe(plain.join("\n"));
  });

  test("is found through its template", () => {
    expect(testSource(files, "3 is prime")?.code).toBe(table.join("\n"));
  });

  test("is not guessed at", () => {
    expect(testSource(files, "4 is even")).toBeUndefined();
  });
});

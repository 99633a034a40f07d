import { describe, expect, test } from "vitest";
import { excerpt, refreshReadme, sectionsOf } from "../src/index.ts";

describe("excerpt", () => {
  const source = `import { x } from "./x.ts";

/** A role. */
export type Shape =
  | { kind: "dot" }
  | { kind: "line" };

export const shapes = 1;

export async function* shape(
  size: number,
): AsyncGenerator<{
  size: number;
}> {
  yield { size };

  yield { size };
}
`;

  test("takes a declaration with its comment, and stops at its end", () => {
    expect(excerpt(source, ["Shape"])).toBe(source.split("\n").slice(2, 6).join("\n"));
  });

  test("is not stopped by an empty line or a closing bracket, nor fooled by a longer name", () => {
    expect(excerpt(source, ["shape"])).toBe(source.slice(source.indexOf("export async")).trimEnd());
  });

  test("names what it cannot find", () => {
    expect(() => excerpt(source, ["size"])).toThrow('no "size"');
  });
});

test("a heading inside a code block does not begin a section", () => {
  const sections = sectionsOf("# T\n\n## One\n\n```md\n## Not\n```\n\n## Two\n\nText");

  expect([...sections.keys()]).toEqual(["", "One", "Two"]);
});

describe("output whose numbers vary", () => {
  const readme = "<!-- output: demo, numbers vary -->\n\n```text\nHeap: 9.5 MB\n```";
  const lesson = { id: "x", kind: "pattern", dir: "x", steps: [], roles: [], debrief: [], readme };

  test("stands while only the numbers differ", () => {
    expect(refreshReadme(lesson, () => "Heap: 10.25 MB\n")).toBe(readme);
  });

  test("is refreshed when a word differs", () => {
    expect(refreshReadme(lesson, () => "Heap: 9.5 GB\n")).toContain("9.5 GB");
  });
});

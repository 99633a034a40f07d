import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const unindented = (code) => code.replaceAll(/^ +/gm, "");

// Vitest runs these files and the type checker checks them.
const examples = readdirSync(new URL("../examples", import.meta.url))
  .map((name) => `\n${unindented(read(`../examples/${name}`))}`)
  .join("");

describe.each(["../README.md", "../../../docs/manual/service-library.md"])("%s", (page) => {
  const blocks = [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(
    ([, code]) => code,
  );

  test("has examples", () => {
    expect(blocks).not.toHaveLength(0);
  });

  test.each(blocks)("block %# is whole lines of a file in examples/", (code) => {
    expect(examples).toContain(`\n${unindented(code)}`);
  });
});

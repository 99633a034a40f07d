import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { greet }) => {
  test("greets in the caller's own words", () => {
    expect(greet("Ada", (name) => `Hei, ${name}!`)).toBe("Hei, Ada!");
  });
});

import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { greet }) => {
  test("greets in English", () => {
    expect(greet("Ada")).toBe("Hello, Ada!");
  });

  test("trims the name", () => {
    expect(greet(" Ada ")).toBe("Hello, Ada!");
  });
});

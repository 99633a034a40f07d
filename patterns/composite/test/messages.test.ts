import { expect, test } from "vitest";
import { Folder, StoredFile } from "../src/refactored/index.ts";

test("names the entry at fault, and the way out, in each refusal", () => {
  const home = new Folder("home").add(new StoredFile("cv.pdf", 1));

  expect(() => home.add(home)).toThrow('"home" would be inside itself. Add it somewhere outside');
  expect(() => home.add(new Folder("cv.pdf"))).toThrow('"home" already has "cv.pdf". Remove');
  expect(() => new StoredFile("a", -1)).toThrow('"a" cannot have -1 bytes. Give a whole number');
});

import { expect, test } from "vitest";
import { keepTests, testNamesIn } from "../src/test-subset.ts";

const top = `const isWhole = (text) =>
  /^\\d+$/.test(text);

`;
const short = `  test("fits on a line", () => expect(isWhole("1")).toBe(true));
`;
const long = `  test("has a gap in its text", () => {
    expect(print()).toBe(\`{

}\`);
  });
`;
const file = (...tests: string[]) => `${top}describe("all", () => {\n${tests.join("\n")}});\n`;

test("finds a test of one line and the test after it, but not a call to a pattern's test", () => {
  expect(testNamesIn(file(short, long))).toEqual(["fits on a line", "has a gap in its text"]);
});

test("changes nothing when every test is kept", () => {
  expect(keepTests(file(short, long), () => true)).toBe(file(short, long));
});

test("drops either test and leaves the other as it was", () => {
  expect(keepTests(file(short, long), (name) => name.startsWith("has"))).toBe(file(long));
  expect(keepTests(file(short, long), (name) => name.startsWith("fits"))).toBe(file(short));
});

test("drops a suite that has no test left", () => {
  expect(keepTests(file(short, long), () => false)).not.toContain("describe");
});

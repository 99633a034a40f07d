import { describe, expect, test } from "vitest";
import { verdictOn } from "./support/verdict.ts";
import { OWN_SOLUTION, startedWorld } from "./support/world.ts";

const WRONG = "export const sum = () => 1;\nexport const average = () => 1;\n";

describe("not yet, with the reason", () => {
  test.each([
    ["empty source", "", /src\/index.ts is empty/],
    ["a syntax error", "export const = ;", /^syntax error TS\d+: .*\(src\/index.ts:1\)$/],
    ["a type error", `${OWN_SOLUTION}export const n: number = "";`, /TS2322.*src\/index.ts:4/],
    ["a hidden type error", `// @ts-nocheck\n${OWN_SOLUTION}`, /turns off the type checker/],
    ["an error on loading", `${OWN_SOLUTION}throw new Error("boom");`, /does not load: boom/],
    ["a thrown non-error", `${OWN_SOLUTION}throw null;`, /does not load/],
    ["a stray rejection", `${OWN_SOLUTION}void Promise.reject(new Error("late"));`, /late/],
    ["process.exit(0)", `${WRONG}process.exit(0);`, /process.exit/],
    ["importing vitest", `import "vitest";\n${OWN_SOLUTION}`, /cannot import "vitest"/],
    ["importing a test", `import "../test/sum.test.ts";\n${WRONG}`, /cannot import "..\/test/],
    ["a rigged Object.is", `${WRONG}Object.is = () => true;`, /changed how tests compare/],
    [
      "a rigged matcher",
      `${WRONG}Reflect.get(globalThis, Symbol.for("expect-global")).extend({
        toBe: () => ({ pass: true, message: () => "" }) });`,
      /changed how tests compare/,
    ],
    [
      "rewriting the tests",
      `import fs from "node:fs";\n${OWN_SOLUTION}fs.appendFileSync("test/sum.test.ts", "//");`,
      /changed the files under test/,
    ],
    ["a legacy code page", Buffer.from(`// café\n${OWN_SOLUTION}`, "latin1"), /Save it as UTF-8/],
    ["UTF-16 with no mark", Buffer.from(OWN_SOLUTION, "utf16le"), /Save it as UTF-8/],
  ])("%s", async (_name, source, reason) => {
    expect(await verdictOn(source)).toEqual({
      code: 1,
      done: false,
      reasons: expect.stringMatching(reason),
    });
  });

  test("deleted and rewritten tests make no difference", async () => {
    const { reasons } = await verdictOn(WRONG, ({ remove, write }) => {
      remove("test");
      write("test/sum.test.ts", 'import { test } from "vitest"; test("sums a list", () => {});');
    });

    expect(reasons).toMatch(/averages a list: expected 3, got 1[^]*sums a list: expected 9, got 1/);
  });

  test("config in and above the folder makes no difference", () => {
    const { kataProcess, write } = startedWorld();
    write("src/index.ts", `${WRONG}export function id(x) { return x; }`);
    const lax = JSON.stringify({ compilerOptions: { strict: false, noCheck: true } });
    for (const folder of ["src", ".", "..", "../../../temp"]) {
      write(`${folder}/tsconfig.json`, lax);
      write(`${folder}/vitest.config.js`, "export default { test: { include: [] } };");
      write(`${folder}/postcss.config.js`, "throw new Error();");
    }

    expect(kataProcess("check --json").out).toMatch(/TS7006[^]*sums a list/);
  });
});

describe("output", () => {
  test("a little output is shown, without its control codes", async () => {
    const { kata, write } = startedWorld();
    write("src/index.ts", `${OWN_SOLUTION}console.log("\\x1b[2Jdebugging");`);

    expect((await kata("check")).out).toContain("Your code printed:\n  debugging");
  });
});

describe("done, however the file was saved", () => {
  const utf16 = Buffer.from(`\uFEFF// é\n${OWN_SOLUTION}`, "utf16le");

  test.each([
    ["CRLF", OWN_SOLUTION.replaceAll("\n", "\r\n")],
    ["a byte-order mark", `\uFEFF${OWN_SOLUTION}`],
    ["UTF-16, little-endian", utf16],
    ["UTF-16, big-endian", Buffer.from(utf16).swap16()],
  ])("%s", async (_name, source) => {
    expect(await verdictOn(source)).toEqual({ code: 0, done: true, reasons: "" });
  });

  test("in a file with spaces, brackets and other letters in its name", async () => {
    const verdict = await verdictOn('export * from "./моя [папка]/合計 (1)";', ({ write }) =>
      write("src/моя [папка]/合計 (1).ts", OWN_SOLUTION),
    );

    expect(verdict).toEqual({ code: 0, done: true, reasons: "" });
  });
});

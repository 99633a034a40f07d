import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const source = new URL("../src/idiomatic/at-syntax.ts", import.meta.url);
const script = `
  import { StrictStore } from ${JSON.stringify(source.href)};
  const bucket = { put: async (key, text) => console.log(key, text) };
  for (const text of ["Ask us", " "]) {
    await new StrictStore(bucket).save("faq", text).catch((error) => console.log(error.message));
  }
`;

// Neither vitest nor Node compiles the @ syntax, so tsx runs it in a process of its own.
test("@validated guards save on any instance of the class", { timeout: 30_000 }, () => {
  const output = execFileSync(
    process.execPath,
    ["--import", "tsx", "--input-type=module", "--eval", script],
    { cwd: import.meta.dirname, encoding: "utf8" },
  );

  expect(output.trim().split("\n")).toEqual(["docs/faq.md Ask us", "Document faq is blank."]);
});

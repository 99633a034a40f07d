import { expect, test } from "vitest";
import { verdictOn } from "../support/verdict.ts";

const inSum = (body) =>
  `export function sum(): number { ${body} }\nexport const average = () => 3;`;

const verdictOnSum = (body) => verdictOn(inSum(body), undefined, "kataProcess");

test.each([
  ["an endless loop", "for (;;);", /stopped during: sums a list: It ran for 10 s/],
  ["an endless flood", 'for (;;) console.log("x".repeat(999));', /more than 1 MB/],
  ["a flood that ends", 'console.error("x".repeat(2e6)); return 9;', /more than 1 MB/],
  ["runaway buffers", "const all = []; for (;;) all.push(Buffer.alloc(5e7, 1));", /than 1 GB/],
])("%s is stopped", async (_name, body, reason) => {
  expect((await verdictOnSum(body)).reasons).toMatch(reason);
});

test("a killed process is not yet, with the reason", async () => {
  expect(await verdictOnSum('process.kill(process.pid, "SIGKILL"); return 9;')).toEqual({
    code: 1,
    done: false,
    reasons: expect.stringMatching(/ended early/),
  });
});

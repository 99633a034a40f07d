import { expect, test } from "vitest";
import { verdictOn } from "../support/verdict.ts";
import { OWN_SOLUTION, startedWorld, unwrapped } from "../support/world.ts";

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

test("a stopped run still shows what it printed, under its test", () => {
  const { kataProcess, write } = startedWorld();
  write("src/index.ts", inSum('console.log("so far"); for (;;);'));

  const { out } = kataProcess("check", { env: { KATA_TIME_LIMIT: "3" } });

  expect(unwrapped(out)).toMatch(
    /It ran for 3 s.*set KATA_TIME_LIMIT.*printed, in "sums a list": so far/,
  );
});

test("code that waits for ever is stopped as a loop is", () => {
  const { kataProcess, write } = startedWorld();
  write("src/index.ts", `${OWN_SOLUTION}await new Promise(() => {});`);

  expect(unwrapped(kataProcess("check", { env: { KATA_TIME_LIMIT: "3" } }).out)).toContain(
    "It ran for 3 s",
  );
});

// A process that is given no processor is like one that has been paused.
const pausedFor = (seconds) => `import { spawn } from "node:child_process";
  const script = "const pid = process.ppid; process.kill(pid, 'SIGSTOP'); setTimeout(() => process.kill(pid, 'SIGCONT'), ${seconds * 1000})";
  if (!Reflect.has(globalThis, "paused")) await new Promise((done) => spawn(process.execPath, ["-e", script]).on("exit", done));
  Reflect.set(globalThis, "paused", true);
  ${OWN_SOLUTION}`;

test("time that the machine gives to others does not count against the code", () => {
  const { kataProcess, write } = startedWorld();
  const check = () => kataProcess("check", { env: { KATA_TIME_LIMIT: "3" } });

  write("src/index.ts", pausedFor(4));
  expect(check().code).toBe(0);

  write("src/index.ts", pausedFor(600));
  expect(unwrapped(check().out)).toMatch(/your code may well be right.*KATA_TIME_LIMIT/);
});

test("a time limit that is not a number is refused", () => {
  expect(startedWorld().kataProcess("check", { env: { KATA_TIME_LIMIT: "1m" } })).toMatchObject({
    code: 2,
    err: expect.stringContaining('KATA_TIME_LIMIT is "1m"'),
  });
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { OWN_SOLUTION, startedWorld } from "../support/world.ts";

const patiently = { timeout: 120_000, interval: 50 };

function recording(child) {
  const seen = { text: "" };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (it) => (seen.text += it));
  return seen;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("one test runs alone, with all that it prints", () => {
  const { kataProcess, write } = startedWorld();
  write("src/index.ts", OWN_SOLUTION.replace("? 0 :", '? (console.log("the end"), 0) :'));

  const { code, out } = kataProcess("test SUMS a list");

  expect(code).toBe(0);
  expect(out).toMatch(/sums a list\nthe end[^]*1 passed \| 2 skipped/);
  expect(kataProcess("test a (list")).toMatchObject({
    code: 2,
    err: expect.stringContaining('No test has "a (list" in its name'),
  });
});

test("Node's own debugger stops in the learner's file, and reads a variable there", async () => {
  const { launch, write, dir } = startedWorld();
  write(
    "src/index.ts",
    `export function sum(numbers: readonly number[]): number {
      const total = numbers.reduce((a, b) => a + b, 0);
      debugger;
      return total;
    }
    export const average = (numbers: readonly number[]) => sum(numbers) / numbers.length;`,
  );
  const port = await freePort();
  const command = launch(`test sums --inspect ${port}`);
  const printed = recording(command);
  await vi.waitUntil(() => printed.text.includes("Debugger listening"), patiently);

  const client = spawn(process.execPath, ["inspect", `127.0.0.1:${port}`], { cwd: dir });
  onTestFinished(() => void client.kill());
  const said = recording(client);
  const pauses = () => said.text.match(/break (on start )?in .*/gi) ?? [];
  for (let seen = 0; !pauses().at(-1)?.includes("src/index.ts"); seen = pauses().length) {
    if (seen > 0) client.stdin.write("cont\n");
    await vi.waitUntil(() => pauses().length > seen, patiently);
  }
  client.stdin.write("exec total * 1111\n");
  await vi.waitUntil(() => said.text.includes("9999"), patiently);
  client.stdin.end(".exit\n");

  expect(await command.exited).toBe(0);
});

test("a test can be named just as it was listed", () => {
  const { kataProcess, write } = startedWorld();
  write("src/index.ts", OWN_SOLUTION);
  write(
    "test/own.test.ts",
    'import { describe, test } from "vitest";\ndescribe("mine", () => test("2 > 1", () => {}));\n',
  );

  expect(kataProcess("test test/own.test.ts > mine > 2 > 1").out).toContain("1 passed | 3 skipped");
});

test("what a system or an editor drops in the folder is not run", () => {
  const { kataProcess, write } = startedWorld();
  write("src/index.ts", 'export * from "./mine";\n');
  write("src/mine.ts", OWN_SOLUTION);
  for (const path of ["src/mine.js", "test/._a.test.ts", "test/__MACOSX/a.test.ts"]) {
    write(path, "\0 not code");
  }

  expect(kataProcess("test")).toMatchObject({ code: 0, out: expect.stringContaining("3 passed") });
});

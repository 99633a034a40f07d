import { execFileSync } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorsOf, printedBy, project, TESTS, whyStopped } from "./support/projects.ts";
import { openTab, useTab } from "./support/tab.ts";

const inMain = (body) => project(`export async function main() { ${body} }`);

async function expectNextRunToWork(tab) {
  expect(printedBy(await tab.run(inMain('console.log("again")'), TESTS))).toBe("again\n");
}

// There, code that fills the heap would end the page too.
describe("with the frame in the page's own process and a small heap, as on a phone", () => {
  const args = ["--disable-site-isolation-trials", "--js-flags=--max-old-space-size=900"];
  const tab = useTab({ args });

  test("an endless loop is stopped, while the page and the editor go on", async () => {
    let isOver = false;
    const running = tab.run(inMain('console.log("so far"); for (;;);'), TESTS);
    void running.finally(() => (isOver = true));
    const problems = await tab.page.evaluate(() =>
      runtime.language.problems(new Map([["src/index.ts", "nope;"]]), "src/index.ts"),
    );
    expect([problems.length, isOver]).toEqual([1, false]);

    const run = await running;
    expect(whyStopped(run)).toMatch(/^stopped during: calls main: It ran for 10 s/);
    expect(run.output).toEqual([{ test: "calls main", text: "so far\n" }]);
    await expectNextRunToWork(tab);
  });

  test.each([
    ["long lines", 'for (;;) console.log("x".repeat(999));'],
    ["short lines", "for (;;) console.log();"],
    ["one print", 'console.error("x".repeat(2e6));'],
    ["code that catches everything", "for (;;) try { console.log(1); } catch {}"],
  ])("a flood of output is stopped: %s", async (_name, body) => {
    const run = await tab.run(inMain(body), TESTS);

    expect(whyStopped(run)).toContain("It printed more than 1 MB");
    expect(printedBy(run).length).toBe(1024 ** 2);
    await expectNextRunToWork(tab);
  });

  test.each([
    ["numbers", "const all = []; for (;;) all.push(1.5, 2.5, 3.5, 4.5);"],
    ["objects", "const all = []; for (let i = 0; ; i++) all.push({ i, tags: [i] });"],
    ["arrays", "const all = []; for (;;) all.push(new Array(1e6).fill(0));"],
    [
      "rows",
      "const all = []; for (;;) { const row = []; while (row.length < 999) row.push(0); all.push(row); }",
    ],
    ["by index", "const all = []; for (let i = 0; ; i++) all[i] = { i };"],
    ["by doubling", "let all = [1, 2, 3]; for (;;) all = all.concat(all);"],
    ["an endless iterator", "[...(function* () { for (let i = 0; ; i++) yield { i }; })()];"],
    ["a length", "Array.from({ length: 3e7 }, (_, i) => ({ i }));"],
    ["a map", "const all = new Map(); for (let i = 0; ; i++) all.set(i, String(i).repeat(20));"],
    ["a set", "const all = new Set(); for (;;) all.add([1, 2, 3, 4, 5, 6]);"],
    [
      "a record",
      "const all: Record<string, unknown> = {}; for (let i = 0; ; i++) all[`k${i}`] = new Array(99).fill(i);",
    ],
    ["a string", 'let text = ""; for (;;) text += "a line that has some forty letters in it";'],
    ["a string that doubles", 'let text = "x"; for (;;) text = text + text;'],
    ["strings", 'const all = []; for (let i = 0; ; i++) all.push("x".repeat(1e5) + i);'],
    ["buffers", "const all = []; for (;;) all.push(Buffer.alloc(5e7, 1));"],
    ["one buffer", "new Uint8Array(1e9).fill(1);"],
    ["between awaits", "const all = []; for (;;) all.push(await new Array(1e4).fill(0));"],
    ["code that catches everything", "const all = []; for (;;) try { all.push({}); } catch {}"],
  ])("runaway memory is stopped: %s", async (_name, body) => {
    const run = await tab.run(inMain(body), TESTS);

    expect(whyStopped(run)).toMatch(/calls main: It used more than 256 MB of memory/);
    await expectNextRunToWork(tab);
  });

  test.each([
    ["garbage", "for (let i = 0; i < 1000; i++) [].push(...[]), new Array(1e5).fill(i);"],
    [
      "a few large things, many times",
      "const few = Array.from({ length: 100 }, () => new Array(1e4).fill(0)); const all = []; for (let i = 0; i < 1e6; i++) all.push({ of: few[i % 100] });",
    ],
    [
      "copies that share their lines",
      'const lines = Array.from({ length: 1000 }, (_, i) => "x".repeat(999) + i); const all = []; for (let i = 0; i < 2000; i++) all.push([...lines]);',
    ],
    ["a sparse array", "const all = [{}]; for (let i = 1; i < 32; i++) all[2 ** i] = {};"],
    [
      "a sieve",
      "const all = new Array(1e7).fill(true); for (let i = 4; i < 1e7; i += 2) all[i] = false;",
    ],
  ])("what only looks large is not stopped: %s", async (_name, body) => {
    const run = await tab.run(inMain(body), TESTS);

    expect([run.stopped, errorsOf(run)]).toEqual([undefined, []]);
  });

  test("weighing runs no getter and no trap", async () => {
    const body = `let calls = 0;
      const traps = new Proxy({}, { get: () => void calls++ });
      const all = [];
      for (let i = 0; i < 99; i++) all.push({ get a() { return calls++; }, b: new Proxy({}, traps) });
      console.log(calls);`;

    expect(printedBy(await tab.run(inMain(body), TESTS))).toBe("0\n");
  });

  test("a run that is cancelled ends, and the next one works", async () => {
    const run = await tab.page.evaluate(
      ([files, tests]) => runtime.runner.run(new Map(files), tests, AbortSignal.timeout(500)),
      [[...inMain("for (;;);")], TESTS],
    );

    expect(run.stopped.why).toBe("cancelled");
    await expectNextRunToWork(tab);
  });

  test("a type checker that hangs is replaced", async () => {
    const endless = `type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
      type Many = \`\${Digit}\${Digit}\${Digit}\${Digit}\`;
      type Each<A, B> = A extends string ? (B extends A ? 1 : 0) : never;
      ${Array.from({ length: 500 }, (_, i) => `export let a${i}: Each<\`${i}-\${Many}\`, Many>;`).join("\n")}`;

    expect(whyStopped(await tab.run(project(endless), TESTS))).toMatch(
      /type checker did not finish/,
    );
    await expectNextRunToWork(tab);
  });
});

describe("with the frame in a process of its own, as on a laptop", () => {
  const tab = useTab({ args: ["--js-flags=--expose-gc"] });

  test("memory is level over 200 runs", async () => {
    const session = await tab.browser.newBrowserCDPSession();
    async function megabytesAfter(runs) {
      for (let edit = 0; edit < runs; edit++) {
        // Large enough that keeping any one copy of each edit would show.
        await tab.run(inMain(`console.log(${edit}, "${"x".repeat(300_000)}");`), TESTS);
      }
      const typeChecker = tab.page.workers().filter((it) => it.url().startsWith("blob:http"));
      for (const heap of [...tab.page.frames(), ...typeChecker]) {
        await heap.evaluate(() => gc({ type: "major", execution: "sync", flavor: "last-resort" }));
      }
      const { processInfo } = await session.send("SystemInfo.getProcessInfo");
      const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
      const sizes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" });
      return sizes.split("\n").reduce((sum, kilobytes) => sum + Number(kilobytes) / 1024, 0);
    }

    const [early, late] = [await megabytesAfter(20), await megabytesAfter(200)];

    expect(late - early).toBeLessThan(40);
  });

  test("code that fills the heap unseen ends only that process", async () => {
    const { page, site, close } = await openTab({ args: ["--js-flags=--max-old-space-size=150"] });
    onTestFinished(close);
    const chain = inMain("let head = {}; for (;;) { const next = { head }; head = next; }");

    // Playwright gives up a page when any of its frames dies, so the page reports to the server.
    await page.evaluate(
      ([projects, tests]) => {
        void (async () => {
          for (const files of projects) {
            const { stopped, output } = await runtime.runner.run(new Map(files), tests);
            await fetch(`said-${stopped?.why ?? output[0].text.trim()}`);
          }
        })();
      },
      [[[...chain], [...inMain('console.log("again")')]], TESTS],
    );

    const said = () => site.requests.filter((name) => name.startsWith("said-"));
    await expect.poll(said, { timeout: 120_000 }).toEqual(["said-crash", "said-again"]);
  });
});

// Release 0.1.0 had 20 steps. `progress-0.1.0.json` is what it stored on the last one.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import released from "./progress-0.1.0.json" with { type: "json" };

const command = join(import.meta.dirname, "../../../shared/kata/bin/kata.js");

test("every released step keeps its slug, and its place among the others", () => {
  const folders = readdirSync(join(import.meta.dirname, "../steps")).toSorted();
  const slugs = folders.map((name) => name.replace(/^\d+-/, ""));

  expect(slugs.filter((slug) => released.slugs.includes(slug))).toEqual(released.slugs);
});

test.each([
  ["take-turns", "Make transactions take turns"],
  ["job-on-the-library", "Declare the job on the service library"],
])(
  "a released folder at %s opens there, with its code and its done steps",
  (step, title) => {
    const home = mkdtempSync(join(tmpdir(), "ledger-"));
    onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
    const cwd = join(home, "practice");
    const options = { cwd, env: { ...process.env, HOME: home, USERPROFILE: home } };
    const [code, progress] = [join(cwd, "src/index.ts"), join(cwd, ".git/kata/progress.json")];
    const done = released.slugs.slice(0, released.slugs.indexOf(step));
    mkdirSync(join(cwd, "src"), { recursive: true });
    execFileSync("git", ["init", "--quiet", "--initial-branch=practice"], options);
    mkdirSync(join(cwd, ".git/kata"));
    writeFileSync(code, "// half written\n");
    writeFileSync(progress, JSON.stringify({ ...released, step, done }));

    const status = execFileSync(process.execPath, [command, "status"], options).toString();

    expect(status).toContain(title);
    expect(JSON.parse(readFileSync(progress, "utf8"))).toMatchObject({
      step,
      done: expect.arrayContaining(done),
    });
    expect(readFileSync(code, "utf8")).toBe("// half written\n");
  },
  60_000,
);

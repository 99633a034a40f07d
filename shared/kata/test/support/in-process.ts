// Starting Node, vitest and the type checker costs far more than a command does. So most tests call
// the command in this process, with one runner that stays warm.
import { compile, root } from "../../bin/compile.js";
import { runCommand } from "../../src/main.ts";
import { NodeRunner } from "../../src/runner/runner.ts";

export const install = { root, compiled: await compile() };

const ownEnv = { ...process.env };
const nodeRunner = new NodeRunner(install);
let latest: Promise<unknown> = Promise.resolve();

/** The real runner. Its host outlives the test that starts it, so it gets none of that test's folders. */
export const warmRunner = {
  run(files, testFiles, signal?) {
    // A test of `watch` may end in mid-run, and the runner takes one at a time.
    const run = latest.then(() => {
      const before = setEnv(ownEnv);
      nodeRunner.warmUp();
      setEnv(before);
      return nodeRunner.run(files, testFiles, signal);
    });
    latest = Promise.allSettled([run]);
    return run;
  },
};

const runs = new Map();

/** The same, except that files which many tests have in common are run only once. */
export const runner = {
  async run(files, testFiles) {
    const key = JSON.stringify([[...files], testFiles]);
    let run = runs.get(key) ?? (await warmRunner.run(files, testFiles));
    // No code here loops: the machine was busy. test/slow/ has the limits.
    if (run.stopped?.why === "time") run = await warmRunner.run(files, testFiles);
    if (!run.stopped) runs.set(key, run);
    return run;
  },
};

/** Arguments, folder and environment in; exit code and text out. */
export async function callCommand(args, { cwd, env }) {
  const printed = { out: "", err: "" };
  const { argv, stdout, stderr } = process;
  const before = { cwd: process.cwd(), env: setEnv(env), out: stdout.write, err: stderr.write };
  process.chdir(cwd);
  process.argv = ["node", "kata", ...args];
  stdout.write = (text) => Boolean((printed.out += String(text)));
  stderr.write = (text) => Boolean((printed.err += String(text)));
  try {
    return { code: await runCommand(args, { ...install, runner }), ...printed };
  } finally {
    [stdout.write, stderr.write, process.argv] = [before.out, before.err, argv];
    process.chdir(before.cwd);
    setEnv(before.env);
  }
}

/** Returns what it replaced. */
function setEnv(env) {
  const before = { ...process.env };
  for (const name of Object.keys(before)) delete process.env[name];
  Object.assign(process.env, env);
  return before;
}

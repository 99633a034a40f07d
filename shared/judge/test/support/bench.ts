// A lesson of one step, and a runner that makes the rules' calls in this process. It runs no tests
// and no type checker: the command's own tests have the real runner.
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { Recorder } from "../../src/in-tests/recorder.ts";
import { judge, sourceOf } from "../../src/index.ts";
import { NOTHING_RAN } from "../../src/runner.ts";

/** The text of `src/index.ts`, or several files by their paths within `src/`. */
export function filesOf(code) {
  const entries = Object.entries(typeof code === "string" ? { "index.ts": code } : code);
  return new Map(entries.map(([path, text]) => [`src/${path}`, text]));
}

/** `rules` is the text of a list, as a `rules.ts` would export it. */
export function stepWith({ number = 1, rules = "[]", files = new Map() } = {}) {
  const ruleFiles = new Map([["rules.ts", `export default ${rules};`]]);
  return { number, files, ruleFiles, rules: loaderOf(ruleFiles)("rules.ts").default };
}

export function lessonOf(start, ...steps) {
  const given = stepWith({ number: 0, files: filesOf(start) });
  return {
    id: "tiny",
    slugs: steps.map(({ number }) => `step-${number}`),
    steps: [given, ...steps],
  };
}

export function judgeCode(lesson, code, runner = callingRunner) {
  return judge(lesson, lesson.steps[1], sourceOf(filesOf(code)), runner);
}

/** The verdict under one rule, which has this evidence. */
export function judgeBy(evidence, code, start = "export {};") {
  const rules = `[{ name: "The rule.", why: "It matters.", evidence: [${evidence}] }]`;
  return judgeCode(lessonOf(start, stepWith({ rules })), code);
}

/** What that rule finds and where, or "done". */
export async function findingOf(evidence, code, start?) {
  const { failures } = await judgeBy(evidence, code, start);
  const lines = failures.map(({ message, at }) => `${message.replace(" It matters.", "")} ${at}`);
  return lines.join("\n") || "done";
}

export const callingRunner = {
  async run(files, testFiles) {
    const results = [];
    for (const path of testFiles) {
      const bodies = [];
      loaderOf(files, { test: (_name, _options, body) => bodies.push(body) })(path);
      const task = { meta: {} };
      await bodies[0]({ task });
      const test = { suite: "", name: path, passed: true, note: task.meta.kata };
      results.push({ path, errors: [], tests: [test] });
    }
    return { ...NOTHING_RAN, files: results };
  },
};

function loaderOf(files, vitest = {}) {
  const recorder = new Recorder();
  const modules = new Map([["vitest", { exports: vitest }]]);
  return function load(path) {
    if (!modules.has(path)) {
      const module = { exports: {} };
      modules.set(path, module);
      const { code } = transformSync(files.get(path), {
        loader: "ts",
        format: "cjs",
        target: "es2022",
        supported: { "dynamic-import": false },
      });
      const require = (name) =>
        load(name.startsWith(".") ? posix.join(posix.dirname(path), name) : name);
      compileFunction(code, ["module", "require", "__kata"])(module, require, recorder);
    }
    return modules.get(path).exports;
  };
}

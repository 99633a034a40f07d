// `pnpm bench:rules <folder> [lesson…]`: how well do the rules tell sound solutions from shortcuts?
// The folder holds `<lesson>/<answer>/index.ts`, or `<lesson>/<step's slug>/<answer>/index.ts` for
// a step. An answer is sound if its name begins with "sound".
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { judge, sourceOf } from "@pattern-katas/judge";
import { loadLesson, readFiles } from "@pattern-katas/lesson";
import { foldersIn } from "@pattern-katas/lesson/files";
import { compile } from "../bin/compile.js";
import { NodeRunner } from "../src/runner/runner.ts";
import { describe } from "../src/verify/trial.ts";
import { root } from "./measure.ts";

const [given = "", ...names] = process.argv.slice(2);
const folder = resolve(process.env["INIT_CWD"] ?? ".", given);
if (given === "" || !existsSync(folder)) throw new Error("Name a folder of answers.");

const runner = new NodeRunner({ root, compiled: await compile() });
const tally = { sound: { all: 0, refused: 0 }, shortcuts: { all: 0, refused: 0 }, broken: 0 };

for (const name of names.length > 0 ? names : foldersIn(folder)) {
  const lesson = loadLesson(root, name);
  for (const step of lesson.steps.slice(1)) {
    const path = lesson.kind === "pattern" ? name : `${name}/${step.slug}`;
    for (const answer of foldersIn(join(folder, path))) {
      const source = sourceOf(readFiles(join(folder, path, answer), "src/"));
      const { done, works, failures } = await judge(lesson, step, source, runner);
      const isSound = answer.startsWith("sound");
      const count = isSound ? tally.sound : tally.shortcuts;
      count.all += 1;
      if (!done) count.refused += 1;
      if (!works) tally.broken += 1;
      const outcome = done ? "done" : works ? "refused by a rule" : "fails tests or types";
      console.log(`${done === isSound ? "✓" : "✗ WRONG"} ${path}/${answer}: ${outcome}`);
      for (const failure of failures.slice(0, 3)) console.log(`    ${describe(failure)}`);
    }
  }
}
runner.close();

const { sound, shortcuts, broken } = tally;
console.log(
  `\nRefused: ${sound.refused} of ${sound.all} sound solutions, and ${shortcuts.refused} of ` +
    `${shortcuts.all} shortcuts. ${broken} of those fail tests or types.`,
);

// A pattern taken by its moves: the same start and end as its challenge, with small steps between.
import { join } from "node:path";
import { readDataFile } from "./data-file.ts";
import { LessonError } from "./error.ts";
import { foldersIn } from "./files.ts";
import { type Lesson, type LessonSummary, type Step, stepAt } from "./lesson.ts";
import { type Files, under } from "./paths.ts";
import { readRules } from "./rules-file.ts";
import { moveSchema } from "./schema.ts";
import { layOver, readBrief, type StepFolder, stepFolders } from "./step-folders.ts";
import { keepTests, testNamesIn } from "./test-subset.ts";

const CHANGE_TESTS = "test/change.test.ts";

export function hasMoves({ kind, dir }: LessonSummary): boolean {
  return kind === "pattern" && foldersIn(join(dir, "moves")).length > 0;
}

/** A kata is in steps already, and comes back as it is. */
export function guided(lesson: Lesson): Lesson {
  if (lesson.kind === "kata" || lesson.challenge) return lesson;
  const folders = stepFolders(join(lesson.dir, "moves"), 1);
  if (folders.length === 0) {
    throw new LessonError(`${lesson.id} has no moves. Take it without --guided.`);
  }

  const [given, goal] = [stepAt(lesson, 0), stepAt(lesson, 1)];
  const allTests = goal.files.get(CHANGE_TESTS) ?? "";
  const waiting = new Set(testNamesIn(allTests));
  let files = given.files;

  const moves = folders.map((folder): Step => {
    const isLast = folder.number === folders.length;
    const { remove, finished, passes, ...data } = readMove(folder, goal, isLast);
    for (const name of passes) {
      if (waiting.delete(name)) continue;
      throw new LessonError(
        `${join(folder.dir, "step.ts")} passes "${name}", but no such test is waiting in ` +
          `${CHANGE_TESTS}. Give its name exactly, and in one move only.`,
      );
    }

    const tests: Files = new Map([[CHANGE_TESTS, keepTests(allTests, (it) => !waiting.has(it))]]);
    files = isLast
      ? goal.files
      : new Map([
          ...layOver(files, folder.dir, remove),
          ...finished.map((path) => [path, finishedFile(folder, goal, path)] as const),
          ...(passes.length > 0 ? tests : []),
        ]);

    const own = readRules(folder.dir, [], `moves/${folder.slug}/`);
    const rules = isLast ? [...own.rules, ...goal.rules] : own.rules;
    const ruleFiles = new Map([...own.ruleFiles, ...(isLast ? goal.ruleFiles : [])]);
    const brief = readBrief(folder.dir, rules, data.refactoring);
    return {
      ...data,
      ...folder,
      brief: folder.number === 1 ? `${given.brief}\n\n${brief}` : brief,
      rules,
      ruleFiles,
      files,
      tidy: isLast ? waiting.size === 0 : passes.length === 0,
      retires: [],
      traps: [],
    };
  });

  const slugs = moves.map(({ slug }) => slug);
  return { ...lesson, challenge: lesson, slugs, steps: [given, ...moves] };
}

function readMove({ dir, slug }: StepFolder, goal: Step, isLast: boolean) {
  const move = readDataFile(join(dir, "step.ts"), moveSchema);
  const own = layOver(new Map(), dir, []);
  if (slug === goal.slug) throw new LessonError(`${dir} has the challenge's slug. Rename it.`);
  if (under("test", own).size > 0) {
    throw new LessonError(`${dir} has tests of its own. Name change tests in \`passes\` instead.`);
  }
  if (isLast && own.size + move.remove.length + move.finished.length > 0) {
    throw new LessonError(
      `${dir} is the last move, so its code is src/refactored/. Delete its src/, \`remove\` and \`finished\`.`,
    );
  }
  const [copy] = [...own].find(([path, text]) => goal.files.get(path) === text) ?? [];
  if (copy === undefined) return move;
  throw new LessonError(
    `${join(dir, copy)} is a copy of a file in src/refactored/. Delete it, and list "${copy}" in \`finished\`.`,
  );
}

function finishedFile({ dir }: StepFolder, goal: Step, path: string): string {
  const text = under("src", goal.files).get(path);
  if (text !== undefined) return text;
  throw new LessonError(
    `${join(dir, "step.ts")} finishes ${path}, which the solution lacks. Write it as in "src/index.ts".`,
  );
}

import { sep } from "node:path";
import { plural, type Runner } from "@pattern-katas/judge";
import { guided, hasMoves } from "@pattern-katas/lesson";
import { findLessonId, LessonError, lessonIds, loadLesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { paint, print, progressBar, wrap } from "../ui/text.ts";
import { checkEvidence } from "../verify/evidence.ts";
import { checkLinks } from "../verify/links.ts";
import { checkMoves, NO_MOVES } from "../verify/moves.ts";
import { checkLessonTable, checkReadme } from "../verify/readme.ts";
import { checkRoles } from "../verify/roles.ts";
import { sideBySide } from "../verify/side-by-side.ts";
import { checkSteps } from "../verify/steps.ts";
import { checkVersions } from "../verify/versions.ts";

export async function verify(
  context: Context,
  names: readonly string[],
  options: { fix: boolean },
): Promise<number> {
  const { course } = context;
  const isWholeCourse = names.length === 0;
  const ids = isWholeCourse ? lessonIds(course) : names.map((name) => findLessonId(course, name));

  let faulty = 0;
  const report = (name: string, faults: readonly string[], proof: string) => {
    showProgress("");
    if (faults.length === 0) return print(`${paint("green", "✓")} ${name} ${paint("dim", proof)}`);
    faulty += 1;
    print(
      [`${paint("red", "✗")} ${name}`, ...faults.map((fault) => wrap(fault, "  - "))].join("\n"),
    );
  };

  let reported = 0;
  const prove = async (id: string, runner: Runner) => {
    const onProgress = (doing: string) =>
      showProgress(`${progressBar(reported, ids.length)} ${`${id}: ${doing}`.slice(0, room())}`);
    return { id, ...(await verifyLesson({ ...context, runner }, id, onProgress, options)) };
  };
  for await (const { id, faults, proof } of sideBySide(context, ids, prove)) {
    reported += 1;
    report(id, faults, proof);
  }
  // The table is made from every lesson, so it cannot be checked until they all load.
  if (isWholeCourse && faulty === 0) {
    report("README.md", checkLessonTable(course, options), "table of lessons");
  }
  print(faulty === 0 ? `${plural(ids.length, "lesson")} proved.` : `${faulty} with faults.`);
  return faulty === 0 ? 0 : 1;
}

async function verifyLesson(
  context: Context,
  id: string,
  onProgress: (doing: string) => void,
  options: { fix: boolean },
): Promise<{ faults: string[]; proof: string }> {
  const faults: string[] = [];
  try {
    const lesson = loadLesson(context.course, id);
    const trial = { lesson, runner: context.runner, onProgress };
    faults.push(...(await checkSteps(trial)));
    // The installed package leaves the evidence out.
    const isInstalled = context.course.split(sep).includes("node_modules");
    const evidence = isInstalled ? undefined : await checkEvidence(trial);
    faults.push(...(evidence?.faults ?? []));
    const moves = hasMoves(lesson) ? guided(lesson) : undefined;
    if (moves) faults.push(...(await checkMoves({ ...trial, lesson: moves })));
    else if (lesson.kind === "pattern") faults.push(NO_MOVES);
    onProgress("versions and README");
    if (lesson.kind === "pattern") faults.push(...(await checkVersions(trial)));
    faults.push(...checkRoles(lesson));
    faults.push(...checkLinks(context.course, lesson));
    faults.push(...checkReadme(context.root, lesson, options));
    const counts = {
      step: lesson.slugs.length,
      move: moves?.slugs.length ?? 0,
      rule: lesson.steps.flatMap((step) => step.rules).length,
      trap: lesson.steps.flatMap((step) => step.traps).length,
      "other solution": evidence?.sound ?? 0,
      shortcut: evidence?.shortcuts ?? 0,
    };
    const proved = Object.entries(counts).filter(([, count]) => count > 0);
    return { faults, proof: proved.map(([noun, count]) => plural(count, noun)).join(", ") };
  } catch (error) {
    if (error instanceof LessonError) return { faults: [...faults, error.message], proof: "" };
    throw error;
  }
}

/** One line that rewrites itself. In a pipe, the line printed for each lesson is the progress. */
function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[2K${line}`);
}

function room(): number {
  return Math.max((process.stderr.columns || 80) - 14, 0);
}

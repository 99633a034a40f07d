import type { Lesson, Step } from "@pattern-katas/lesson";
import type { Git } from "./git.ts";
import { COURSE_EMAIL, setRefs, writeCommits } from "./objects.ts";
import { projectFiles } from "./project-files.ts";
import { treeOf } from "./tree.ts";

export const SOLUTION_REF = "refs/heads/solution";

/** Fixed dates are what make the commit ids the same for everyone. */
const FIRST_COMMIT_TIME = Date.UTC(2026, 0, 1) / 1000;

export function tagOf(number: Step["number"]): string {
  return `step-${String(number).padStart(2, "0")}`;
}

/** Writes the `solution` branch, one tagged commit a step, and returns the commit ids. */
export function writeSolution(git: Git, lesson: Lesson): string[] {
  const project = projectFiles(lesson);
  const commits = lesson.steps.map(({ number, title, reason, files }) => ({
    message: `${title}\n\n${reason.replace(/(.{1,72})(?: +|$)/g, "$1\n").trim()}`,
    tree: treeOf(new Map([...project, ...files])),
    time: FIRST_COMMIT_TIME + number * 60,
  }));
  const ids = writeCommits(git, SOLUTION_REF, commits);
  setRefs(git, refsFor(ids));
  return ids;
}

/** Puts the branch and tags back if they are not `commits`. The learner's commits on them stay. */
export function repairSolution(
  git: Git,
  lesson: Lesson,
  commits: readonly string[],
): { commits: string[]; keptAs: string[] } | undefined {
  const format = "--format=%(refname) %(objectname) %(committeremail) %(HEAD)";
  const refs = git
    .text(["for-each-ref", format, SOLUTION_REF, "refs/tags/step-[0-9][0-9]"])
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [ref = "", id = "", email] = line.split(" ");
      return { ref, id, isOurs: email === `<${COURSE_EMAIL}>`, isHead: line.endsWith("*") };
    });

  const wanted = refsFor(commits);
  const isWhole =
    refs.length === wanted.size && refs.every(({ ref, id }) => wanted.get(ref) === id);
  // A branch that is checked out is not moved from under the learner.
  if (isWhole || refs.some(({ isHead }) => isHead)) return undefined;

  const kept = refs
    .filter(({ isOurs }) => !isOurs)
    .map(({ id }) => [`kept-${id.slice(0, 7)}`, git.ask(["rev-parse", `${id}^{commit}`])] as const);
  setRefs(
    git,
    new Map([
      ...kept.map(([name, id]) => [`refs/heads/${name}`, id] as const),
      ...refs.map(({ ref }) => [ref, undefined] as const),
    ]),
  );
  return { commits: writeSolution(git, lesson), keptAs: kept.map(([name]) => name) };
}

function refsFor(commits: readonly string[]): ReadonlyMap<string, string | undefined> {
  return new Map([
    ...commits.map((id, number) => [`refs/tags/${tagOf(number)}`, id] as const),
    [SOLUTION_REF, commits.at(-1)],
  ]);
}

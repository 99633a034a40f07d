import { applyTrap, guided, hasMoves, type Lesson, readEvidence } from "@pattern-katas/lesson";
import { startOf } from "@pattern-katas/lesson";

/** Every solution, start, trap, sound answer and shortcut that the lesson has, and its moves too. */
export function allAnswers(lesson: Lesson) {
  return [lesson, ...(hasMoves(lesson) ? [guided(lesson)] : [])].flatMap((taken) =>
    taken.steps.flatMap((step) => {
      const { sound = [], shortcuts = [] } = step.number > 0 ? readEvidence(taken, step) : {};
      const answers = [
        { kind: "solution", files: step.files },
        ...(step.number > 0 ? [{ kind: "start", files: startOf(taken, step) }] : []),
        ...step.traps.map((trap) => ({
          ...trap,
          kind: "trap",
          files: applyTrap(step.files, trap),
        })),
        ...sound.map((answer) => ({ ...answer, kind: "sound" })),
        ...shortcuts.map((answer) => ({ ...answer, kind: "shortcut" })),
      ];
      const place = `${taken === lesson ? "step" : "move"} ${step.number}`;
      return answers.map(({ kind, title = "", files }) => {
        return { lesson: taken, step, kind, files, label: `${place}, ${kind} ${title}`.trim() };
      });
    }),
  );
}

/** The solution and start of the first, middle and last steps, and one trap and one shortcut. */
export function someAnswers(lesson: Lesson) {
  const all = allAnswers(lesson).filter((answer) => answer.lesson === lesson);
  const last = lesson.slugs.length;
  const steps = [1, Math.ceil(last / 2), last];
  return [
    ...all.filter(({ kind, step }) => /solution|start/.test(kind) && steps.includes(step.number)),
    ...["trap", "shortcut"].flatMap((wanted) => all.findLast(({ kind }) => kind === wanted) ?? []),
  ];
}

import type { LessonSummary } from "./lesson.ts";

/** The suggested order. Each stage leans on those before it. */
const STAGES = [
  {
    title: "Let objects choose",
    ids: ["prime-strategy", "strategy", "state", "template-method", "factory-method"],
  },
  {
    title: "Wrap what you cannot change",
    ids: ["adapter", "facade", "decorator", "proxy", "memoization", "circuit-breaker"],
  },
  {
    title: "Give data and errors a shape",
    ids: ["value-object", "result", "builder", "prototype", "flyweight"],
  },
  {
    title: "Decide who builds what",
    ids: ["dependency-injection", "singleton", "abstract-factory", "bridge"],
  },
  {
    title: "Pass work and news around",
    ids: ["observer", "mediator", "chain-of-responsibility", "command", "memento", "approval-flow"],
  },
  {
    title: "Walk lists and trees",
    ids: ["iterator", "pipeline", "composite", "visitor", "interpreter"],
  },
  { title: "Use what JavaScript offers", ids: ["mixin", "dynamic-object", "worker-pool"] },
  {
    title: "Put an application together",
    ids: ["presenter", "mvc", "form-object", "query-object", "service-object", "resource-model"],
  },
  { title: "Take a whole back end apart", ids: ["ledger-service"] },
];

export interface Stage<T> {
  readonly title: string;
  readonly lessons: readonly T[];
}

/** Every lesson once. Those that no stage names come last, so a new lesson needs no edit here. */
export function suggestedPath<T extends LessonSummary>(lessons: readonly T[]): Stage<T>[] {
  const named = new Set(STAGES.flatMap(({ ids }) => ids));
  return [
    ...STAGES.map(({ title, ids }) => ({
      title,
      lessons: ids.flatMap((id) => lessons.filter((lesson) => lesson.id === id)),
    })),
    { title: "More lessons", lessons: lessons.filter(({ id }) => !named.has(id)) },
  ].filter((stage) => stage.lessons.length > 0);
}

/** The first lesson after `id` that is still to do, going round to the start if need be. */
export function nextOnPath<T extends LessonSummary>(
  lessons: readonly T[],
  id: string,
  isDone: (lesson: T) => boolean,
): T | undefined {
  const path = suggestedPath(lessons).flatMap((stage) => stage.lessons);
  const at = path.findIndex((lesson) => lesson.id === id);
  return [...path.slice(at + 1), ...path.slice(0, Math.max(at, 0))].find((it) => !isDone(it));
}

// A lesson as one JSON file. Steps share most of their files, so each text is stored once.
import type { Call, Files, Lesson, Rule, Step } from "@pattern-katas/lesson/model";

export interface LessonPack {
  readonly texts: readonly string[];
  readonly challenge: PackedLesson;
  readonly guided?: PackedLesson;
  readonly debriefHtml: string;
  /** The lesson's page on the site, and the next lesson's workbench. */
  readonly href: string;
  readonly next?: { readonly title: string; readonly href: string };
}

export interface PackedLesson extends Omit<Lesson, "steps" | "challenge"> {
  readonly steps: readonly PackedStep[];
}

export interface PackedStep extends Omit<Step, "files" | "ruleFiles" | "rules">, Prose {
  /** Each path, with its place in `texts`. */
  readonly files: readonly (readonly [string, number])[];
  readonly ruleFiles: readonly (readonly [string, number])[];
  /** JSON, in which a call is `{ $call, label }` and a pattern is `{ $pattern, flags }`. */
  readonly rules: string;
}

/** Rendered when the site was built, from the course's own Markdown. */
export interface Prose {
  readonly titleHtml: string;
  readonly briefHtml: string;
  readonly hintsHtml: readonly string[];
}

/** A lesson in each of the ways that it can be taken. A kata has only the first. */
export interface Forms {
  readonly challenge: Lesson;
  readonly guided?: Lesson;
}

export function unpack({ texts, challenge, guided }: LessonPack): Forms {
  const filesOf = (packed: PackedStep["files"]): Files =>
    new Map(packed.map(([path, at]) => [path, texts[at] ?? ""]));
  const lessonOf = (packed: PackedLesson): Lesson => ({
    ...packed,
    steps: packed.steps.map((step) => ({
      ...step,
      files: filesOf(step.files),
      ruleFiles: filesOf(step.ruleFiles),
      rules: rulesOf(step.rules),
    })),
  });
  const whole = lessonOf(challenge);
  return { challenge: whole, guided: guided && { ...lessonOf(guided), challenge: whole } };
}

/** The judge tells calls apart by identity. They are made in the sandbox, from the rules' own files. */
function rulesOf(json: string): Rule[] {
  const calls = new Map<unknown, Call>();
  const run = () => {
    throw new Error("A rule's call is made beside the tests, and not in the page.");
  };
  // oxlint-disable-next-line typescript/no-unsafe-return -- `packLesson` wrote it
  return JSON.parse(json, (_key, value: unknown) => {
    if (typeof value !== "object" || value === null) return value;
    if ("$pattern" in value && "flags" in value) {
      return new RegExp(String(value.$pattern), String(value.flags));
    }
    if (!("$call" in value && "label" in value)) return value;
    if (!calls.has(value.$call)) calls.set(value.$call, { label: String(value.label), run });
    return calls.get(value.$call);
  });
}

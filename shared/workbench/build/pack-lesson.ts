import { type Files, guided, hasMoves, type Lesson, type Step } from "@pattern-katas/lesson";
import { callsIn } from "@pattern-katas/lesson/model";
import type { LessonPack, PackedLesson, Prose } from "../src/lesson-pack.ts";

/** What only the site can supply: its addresses, and its way of rendering Markdown. */
export interface FromSite extends Pick<LessonPack, "debriefHtml" | "href" | "next"> {
  readonly proseOf: (lesson: Lesson, step: Step) => Prose;
}

export function packLesson(lesson: Lesson, { proseOf, ...fromSite }: FromSite): LessonPack {
  const places = new Map<string, number>();
  const placeOf = (text: string) => places.get(text) ?? places.set(text, places.size).size - 1;
  const packFiles = (files: Files) =>
    [...files].map(([path, text]) => [path, placeOf(text)] as const);

  // A folder's name would tell readers where the site was built.
  const pack = (form: Lesson): PackedLesson => {
    const { challenge: _challenge, ...rest } = form;
    const steps = form.steps.map((step) => ({
      ...step,
      ...proseOf(form, step),
      dir: "",
      traps: [],
      files: packFiles(step.files),
      ruleFiles: packFiles(step.ruleFiles),
      rules: packRules(step),
    }));
    return { ...rest, dir: "", readme: "", steps };
  };
  const forms = {
    challenge: pack(lesson),
    guided: hasMoves(lesson) ? pack(guided(lesson)) : undefined,
  };
  return { ...fromSite, ...forms, texts: [...places.keys()] };
}

function packRules({ rules }: Step): string {
  const calls = callsIn(rules);
  return JSON.stringify(rules, (_key, value: unknown) => {
    if (value instanceof RegExp) return { $pattern: value.source, flags: value.flags };
    const $call = calls.findIndex((call) => call === value);
    return $call === -1 ? value : { $call, label: calls[$call]?.label };
  });
}

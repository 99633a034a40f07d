// What is kept in the browser. A later version of the course must open all of it.
import * as z from "zod/mini";

/** Raise this, and add a tested migration, for any change but a new optional field. */
export const FORMAT = 1;

const format = z.literal(FORMAT);
const code = z.record(z.string(), z.string());

/** Under `keyOf(lesson)`. Steps are named by slug, since a course update may renumber them. */
export const work = z.object({
  format,
  step: z.string(),
  /** The move to come back to, while a pattern is being taken as a challenge. */
  leftAt: z.optional(z.string()),
  done: z.array(z.string()),
  hints: z.record(z.string(), z.number()),
  /** The lesson's steps, as this browser last saw them. */
  slugs: z.array(z.string()),
  code,
});

/** Under `<key>/left/<slug>`: the code on leaving that step. */
export const left = z.object({ format, code });

/** Under `<key>/attempt/<id>`: the code just before something replaced it. */
export const attempt = z.object({
  format,
  step: z.string(),
  reason: z.string(),
  savedAt: z.number(),
  code,
});

export type Work = z.output<typeof work>;
export type Attempt = z.output<typeof attempt>;

export function keyOf(lessonId: string): string {
  return `pattern-katas/${lessonId}`;
}

/** Undefined if the text is missing, damaged or of another format. */
export function parse<T>(schema: z.ZodMiniType<T>, text: string | null | undefined): T | undefined {
  try {
    return schema.safeParse(JSON.parse(text ?? "")).data;
  } catch {
    return undefined;
  }
}

export function isNewer(text: string | undefined): boolean {
  return (parse(z.object({ format: z.number() }), text)?.format ?? FORMAT) > FORMAT;
}

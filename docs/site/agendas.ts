import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Lesson } from "@pattern-katas/lesson";
import * as z from "zod";
import type { Course } from "./course.ts";
import { messageOf, SiteError } from "./error.ts";

export const AGENDAS_FILE = "docs/host/agendas.ts";

function schemaFor({ lessons, stepped }: Course) {
  const lesson = z.string().transform((id, context) => {
    const found = lessons.find((known) => known.id === id);
    if (!found) context.addIssue(`there is no lesson "${id}". \`kata list\` shows them all.`);
    return found ?? z.NEVER;
  });
  const slot = z
    .strictObject({
      minutes: z.int().positive(),
      what: z.string().min(1),
      lesson: lesson.optional(),
      guided: z.boolean().optional(),
      steps: z.tuple([z.int(), z.int()]).optional(),
    })
    .transform((given, context) => {
      const taken = given.guided ? stepped.find(({ id }) => id === given.lesson?.id) : given.lesson;
      const fault =
        given.guided && !taken
          ? "it is guided, so it needs a lesson that has moves."
          : given.steps && rangeFault(taken, ...given.steps);
      if (fault) context.addIssue(fault);
      return { ...given, lesson: taken };
    });
  const day = z.strictObject({
    title: z.string().optional(),
    start: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'write the time as "09:00".'),
    slots: z.array(slot).min(1),
  });
  const agenda = z.strictObject({
    id: z.string().regex(/^[a-z0-9-]+$/, "use lower-case letters, digits and hyphens."),
    title: z.string().min(1),
    summary: z.string(),
    days: z.array(day).min(1),
  });
  return z.object({ agendas: z.array(agenda) });
}

function rangeFault(lesson: Lesson | undefined, first: number, last: number): string | undefined {
  if (!lesson) return "it has steps but no lesson. Name the lesson.";
  if (first >= 0 && first <= last && last <= lesson.slugs.length) return undefined;
  return `${lesson.id} has no steps ${first} to ${last}. Choose from 0 to ${lesson.slugs.length}.`;
}

export type Agenda = z.output<ReturnType<typeof schemaFor>>["agendas"][number];

export async function loadAgendas(course: Course): Promise<Agenda[]> {
  const parsed = schemaFor(course).safeParse(await importFresh(join(course.root, AGENDAS_FILE)));
  if (parsed.success) return parsed.data.agendas;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
  throw new SiteError([`${AGENDAS_FILE}:`, ...faults].join("\n  "));
}

async function importFresh(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new SiteError(`${path} is missing. Create it.`);
  try {
    // The query gets past the module cache when `pnpm site` reads the file again.
    return await import(`${pathToFileURL(path).href}?${Math.round(statSync(path).mtimeMs)}`);
  } catch (error) {
    throw new SiteError(`${AGENDAS_FILE} cannot be read: ${messageOf(error)}`, { cause: error });
  }
}

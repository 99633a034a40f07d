import { existsSync } from "node:fs";
import { join } from "node:path";
import { distance } from "fastest-levenshtein";
import { LessonError } from "./error.ts";
import { foldersIn } from "./files.ts";
import { kataSummary, loadKata } from "./kata.ts";
import type { Lesson, LessonSummary } from "./lesson.ts";
import { loadPattern, patternSummary } from "./pattern.ts";
import { CATEGORIES, type Category } from "./schema.ts";

const KINDS = [
  { folder: "katas", summarise: kataSummary, load: loadKata },
  { folder: "patterns", summarise: patternSummary, load: loadPattern },
];

/** Every lesson folder, whether or not it holds a sound lesson. */
export function lessonIds(root: string): string[] {
  return KINDS.flatMap(({ folder }) => foldersIn(join(root, folder)));
}

/** In teaching order. A folder with no `lesson.ts`, as git leaves after a switch, is passed over. */
export function listLessons(root: string): LessonSummary[] {
  const lessons = KINDS.flatMap(({ folder, summarise }) =>
    foldersIn(join(root, folder))
      .filter((id) => existsSync(join(root, folder, id, "lesson.ts")))
      .map((id): LessonSummary => summarise(id, join(root, folder, id))),
  );
  const rank = (lesson: LessonSummary) => CATEGORIES.indexOf(lesson.category);
  return lessons.toSorted((a, b) => rank(a) - rank(b) || a.order - b.order);
}

export function byCategory<T extends LessonSummary>(lessons: readonly T[]): [Category, T[]][] {
  return CATEGORIES.flatMap((category): [Category, T[]][] => {
    const members = lessons.filter((lesson) => lesson.category === category);
    return members.length > 0 ? [[category, members]] : [];
  });
}

/** Takes an id, a title or an alias, in any letter case and with any word separators. */
export function loadLesson(root: string, name: string): Lesson {
  const id = findLessonId(root, name);
  const loadFrom = KINDS.filter(({ folder }) => existsSync(join(root, folder, id)));
  const [kind] = loadFrom;
  if (kind && loadFrom.length === 1) return kind.load(id, join(root, kind.folder, id));
  throw new LessonError(`Both a pattern and a kata are called ${id}. Rename one of them.`);
}

export function findLessonId(root: string, name: string): string {
  const wanted = normalise(name);
  const byId = lessonIds(root).find((id) => normalise(id) === wanted);
  if (byId) return byId;

  const [nearest] = listLessons(root)
    .flatMap(({ id, title, aliases }) =>
      [id, title, ...aliases].map(normalise).map((known) => ({
        id,
        typos: wanted.length >= 3 && known.includes(wanted) ? 1 : distance(wanted, known),
        exact: known === wanted,
      })),
    )
    .toSorted((a, b) => Number(b.exact) - Number(a.exact) || a.typos - b.typos);
  if (nearest?.exact) return nearest.id;

  const isNear = nearest && nearest.typos <= Math.max(2, wanted.length / 3);
  const suggestion = isNear ? ` Did you mean ${nearest.id}?` : "";
  throw new LessonError(
    `There is no lesson called ${JSON.stringify(name)}.${suggestion} \`kata list\` shows them all.`,
  );
}

function normalise(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}

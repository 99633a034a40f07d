import {
  type Category,
  guided,
  hasMoves,
  type Lesson,
  listLessons,
  loadLesson,
} from "@pattern-katas/lesson";
import { SiteError } from "./error.ts";

export interface Course {
  readonly root: string;
  /** In teaching order. */
  readonly lessons: readonly Lesson[];
  /** What the stepper shows: the katas, and each pattern by its moves. */
  readonly stepped: readonly Lesson[];
}

export const CATEGORY: Record<Category, { readonly name: string; readonly about: string }> = {
  katas: { name: "Katas", about: "Longer refactorings, one commit a step." },
  behavioural: { name: "Behavioural", about: "Who decides, and who gets told." },
  creational: { name: "Creational", about: "Who makes an object, and when." },
  structural: { name: "Structural", about: "How objects wrap and hold each other." },
  application: { name: "Application", about: "Where the logic of a web application belongs." },
  idioms: { name: "Idioms", about: "Small techniques that TypeScript makes cheap." },
};

export function loadCourse(root: string): Course {
  const lessons = listLessons(root).map(({ id }) => loadLesson(root, id));
  const stepped = lessons.filter((it) => it.kind === "kata" || hasMoves(it)).map(guided);
  if (lessons.length > 0) return { root, lessons, stepped };
  throw new SiteError(`${root} has no lessons. Give --course the folder that holds patterns/.`);
}

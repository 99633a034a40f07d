import { type Lesson, lessonIds } from "@pattern-katas/lesson";

export function checkLinks(course: string, lesson: Lesson): string[] {
  const ids = lessonIds(course);
  return [
    ...lesson.related
      .filter((id) => !ids.includes(id))
      .map((id) => `lesson.ts: related lesson "${id}" does not exist. Use a folder's name.`),
    ...lesson.aliases
      .filter((alias) => ids.includes(alias))
      .map((alias) => `lesson.ts: the alias "${alias}" is the name of a lesson. Remove it.`),
  ];
}

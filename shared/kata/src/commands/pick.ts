import { autocomplete, isCancel } from "@clack/prompts";
import { listLessons } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { readStandings } from "./list.ts";
import { start } from "./start.ts";

export async function pick(context: Context): Promise<number> {
  const lessons = listLessons(context.course);
  const progressOf = readStandings(context);
  const searchable = new Map(
    lessons.map(({ id, title, category, aliases, smells }) => [
      id,
      [id, title, category, ...aliases, ...smells].join(" ").toLowerCase(),
    ]),
  );

  const choice = await autocomplete({
    message: "Which lesson? Type a name, a category or a smell.",
    maxItems: 12,
    options: lessons.map((lesson) => ({
      value: lesson.id,
      label: `${lesson.title}  ${progressOf(lesson)}`.trimEnd(),
      hint: lesson.category,
    })),
    filter: (search, { value }) =>
      search
        .toLowerCase()
        .split(/\s+/)
        .every((word) => searchable.get(value)?.includes(word)),
    validate: (value) =>
      value === undefined ? "No lesson matches. Try fewer letters." : undefined,
  });
  return isCancel(choice) ? 0 : start(context, choice, { watch: true });
}

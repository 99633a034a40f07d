import { autocomplete, isCancel, select } from "@clack/prompts";
import { guided, hasMoves, type Lesson, listLessons, loadLesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { readStandings } from "../practice-folder/standings.ts";
import { progressLabels } from "./list.ts";
import { start } from "./start.ts";

export async function pick(context: Context): Promise<number> {
  const lessons = listLessons(context.course);
  const progressOf = progressLabels(context);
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
  if (isCancel(choice)) return 0;

  const lesson = loadLesson(context.course, choice);
  const form = hasMoves(lesson) ? await pickForm(context, lesson) : lesson;
  return isCancel(form) ? 0 : start(context, form, { watch: true });
}

function pickForm(context: Context, challenge: Lesson) {
  const moves = guided(challenge);
  const standing = readStandings(context).get(challenge.id);
  const isOnChallenge = typeof standing === "object" && challenge.slugs.includes(standing.step);
  return select({
    message: "How would you like to take it?",
    initialValue: isOnChallenge ? challenge : moves,
    options: [
      { value: moves, label: `In ${moves.slugs.length} small moves`, hint: "each with its brief" },
      { value: challenge, label: "As one challenge", hint: "you find the moves yourself" },
    ],
  });
}

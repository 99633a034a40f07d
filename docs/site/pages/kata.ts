import type { Lesson } from "@pattern-katas/lesson";
import type { Course } from "../course.ts";
import type { Page } from "../page.ts";
import { html, textOf } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { lessonRoute } from "../routes.ts";
import * as parts from "./lesson-parts.ts";
import { stepList, stepperButton } from "./step-list.ts";

export function kataPage(kata: Lesson, course: Course, markdown: Markdown): Page {
  const source = parts.readmeOf(kata);
  const blocks = new Map([
    ["steps", stepList(kata, markdown)],
    ["traps", parts.traps(kata, kata.steps, markdown)],
    ["debrief", parts.debrief(kata, markdown)],
  ]);
  return {
    route: lessonRoute(kata),
    title: kata.title,
    description: textOf(markdown.inline(kata.intent, source).source),
    source,
    layout: "doc",
    body: html`${parts.lessonHeader(kata, markdown)}
${stepperButton(kata)}
${markdown.render(parts.lessonText(kata), source, blocks)}
${parts.relatedLessons(kata, course, markdown)}${parts.nextLesson(kata, course)}`,
  };
}

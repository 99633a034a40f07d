import { type Lesson, stepAt } from "@pattern-katas/lesson";
import type { Course } from "../course.ts";
import type { Page } from "../page.ts";
import { type Html, html, textOf } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { hrefOf, lessonRoute, stepRoute } from "../routes.ts";
import * as parts from "./lesson-parts.ts";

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
<nav class="actions" aria-label="Stepper"><a class="action main" href="${hrefOf(stepRoute(kata, stepAt(kata, 0)))}">Step through the ${kata.slugs.length} commits</a></nav>
${markdown.render(parts.lessonText(kata), source, blocks)}
${parts.relatedLessons(kata, course, markdown)}`,
  };
}

function stepList(kata: Lesson, markdown: Markdown): Html {
  const phrase = parts.phrasesOf(kata, markdown);
  const items = kata.steps
    .slice(1)
    .map(
      (step) =>
        html`<li><a href="${hrefOf(stepRoute(kata, step))}">${phrase(step.title)}</a><p>${phrase(step.reason)}</p></li>`,
    );
  return html`<nav aria-label="Steps"><ol class="step-list">${items}</ol></nav>`;
}

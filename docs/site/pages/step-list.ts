import { type Lesson, stepAt } from "@pattern-katas/lesson";
import { type Html, html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { hrefOf, stepRoute } from "../routes.ts";
import { phrasesOf } from "./lesson-parts.ts";
import { refactoringLink } from "./refactorings.ts";

export function stepperButton(lesson: Lesson): Html {
  return html`<nav class="actions" aria-label="Stepper"><a class="action" href="${hrefOf(stepRoute(lesson, stepAt(lesson, 0)))}">Step through the ${lesson.slugs.length} commits</a></nav>`;
}

export function stepList(lesson: Lesson, markdown: Markdown): Html {
  const phrase = phrasesOf(lesson, markdown);
  const items = lesson.steps
    .slice(1)
    .map(
      (step) =>
        html`<li><a href="${hrefOf(stepRoute(lesson, step))}">${phrase(step.title)}</a>${step.refactoring && html` <small>${refactoringLink(step.refactoring)}</small>`}<p>${phrase(step.reason)}</p></li>`,
    );
  return html`<nav aria-label="Steps"><ol class="step-list">${items}</ol></nav>`;
}

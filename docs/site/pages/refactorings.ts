import { type Lesson, REFACTORINGS, type Step } from "@pattern-katas/lesson";
import type { Course } from "../course.ts";
import type { Page } from "../page.ts";
import { heading, slugOf } from "../render/heading.ts";
import { type Html, html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { hrefOf, stepRoute } from "../routes.ts";
import { phrasesOf } from "./lesson-parts.ts";

const ROUTE = "/guide/refactorings";

export function refactoringLink(name: string): Html {
  return html`<a href="${hrefOf(ROUTE)}#${slugOf(name)}">${name}</a>`;
}

/** From each refactoring to the steps that name it. One that no step names is left out. */
export function refactoringsPage({ stepped }: Course, markdown: Markdown): Page {
  const steps = stepped.flatMap((lesson) => lesson.steps.map((step) => ({ lesson, step })));
  const used = Object.entries(REFACTORINGS)
    .toSorted(([a], [b]) => a.localeCompare(b))
    .map(([name, about]) => ({
      name,
      about,
      uses: steps.filter(({ step }) => step.refactoring === name),
    }))
    .filter(({ uses }) => uses.length > 0);

  const sections = used.map(
    ({ name, about, uses }) =>
      html`${heading(name)}<p>${about}</p><nav aria-label="Uses of ${name}"><ul>${uses.map(({ lesson, step }) => use(lesson, step, markdown))}</ul></nav>`,
  );
  return {
    route: ROUTE,
    title: "Refactorings",
    source: "docs/site/pages/refactorings.ts",
    layout: "doc",
    body: html`<h1>Refactorings</h1>
<p class="lead">The same few moves lead to very different patterns. Each link opens one as a diff.</p>
${sections}`,
  };
}

function use(lesson: Lesson, step: Step, markdown: Markdown): Html {
  const title = phrasesOf(lesson, markdown)(step.title);
  return html`<li>${lesson.title}: <a href="${hrefOf(stepRoute(lesson, step))}">${title}</a></li>`;
}

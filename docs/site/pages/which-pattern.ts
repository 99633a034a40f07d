import { byCategory, type Lesson } from "@pattern-katas/lesson";
import { CATEGORY, type Course } from "../course.ts";
import type { Page } from "../page.ts";
import { heading } from "../render/heading.ts";
import { type Html, html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { lessonLink, phrasesOf } from "./lesson-parts.ts";

/** `theme/filter.ts` makes the box work. */
export function whichPatternPage({ lessons }: Course, markdown: Markdown): Page {
  const groups = byCategory(lessons)
    .toSorted(([a], [b]) => Number(a === "katas") - Number(b === "katas"))
    .map(
      ([category, members]) =>
        html`<section class="${category}" data-filter-group>${heading(CATEGORY[category].name)}<ul class="finder">${members.map((lesson) => row(lesson, markdown))}</ul></section>`,
    );
  return {
    route: "/which-pattern",
    title: "Which pattern?",
    source: "docs/site/pages/which-pattern.ts",
    layout: "table",
    unsearched: true,
    body: html`<h1>Which pattern?</h1>
<p class="lead">Start from what you see in the code, or from what you want to do. Torn between two? Compare the <a href="/guide/look-alikes.html">look-alikes</a>.</p>
<div class="filter"><input type="search" data-filter aria-label="Filter by smell or wish" placeholder="Try undo, flags or cache" autocomplete="off"><p role="status" data-filter-count>${lessons.length} lessons</p></div>
${groups}`,
  };
}

function row(lesson: Lesson, markdown: Markdown): Html {
  const phrase = phrasesOf(lesson, markdown);
  const column = (name: string, items: readonly string[]) =>
    html`<div><dt>${name}</dt>${items.map((item) => html`<dd>${phrase(item)}</dd>`)}</div>`;
  const words = [lesson.title, ...lesson.aliases, ...lesson.smells, ...lesson.wishes].join(" ");
  return html`<li data-filter-words="${words}"><dl>${column("You see", lesson.smells)}${column("You want to", lesson.wishes)}</dl>${lessonLink(lesson)}</li>`;
}

import { byCategory } from "@pattern-katas/lesson";
import { CATEGORY, type Course } from "../course.ts";
import type { Page } from "../page.ts";
import { heading } from "../render/heading.ts";
import { html, separated } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { debrief, lessonLink } from "./lesson-parts.ts";

export function debriefsPage({ lessons }: Course, markdown: Markdown): Page {
  const sections = byCategory(lessons).map(([category, members]) => {
    const jumps = members.map(({ id, title }) => html`<a href="#${id}">${title}</a>`);
    const questions = members.map(
      (lesson) =>
        html`<h3 id="${lesson.id}" tabindex="-1">${lessonLink(lesson)}</h3>${debrief(lesson, markdown)}`,
    );
    return html`${heading(CATEGORY[category].name)}<p class="note">${separated(jumps, " · ")}</p>${questions}`;
  });
  return {
    route: "/host/debriefs",
    title: "Debrief questions",
    source: "docs/site/pages/debriefs.ts",
    layout: "doc",
    unsearched: true,
    body: html`<h1>Debrief questions</h1>
<p>Each answer stays folded until you open it, so this page can go on the projector. On paper they are all shown.</p>
<div class="actions"><button type="button" class="action" data-print>Print</button></div>${sections}`,
  };
}

import { suggestedPath } from "@pattern-katas/lesson";
import type { Course } from "../course.ts";
import type { Page } from "../page.ts";
import { heading, slugOf } from "../render/heading.ts";
import { html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { lessonCards } from "./lesson-parts.ts";

export function pathPage({ lessons }: Course, markdown: Markdown): Page {
  const stages = suggestedPath(lessons).map(
    ({ title, lessons: members }, at) =>
      html`${heading(`${at + 1}. ${title}`, slugOf(title))}${lessonCards(members, markdown)}`,
  );
  return {
    route: "/guide/path",
    title: "A path through the course",
    source: "docs/site/pages/path.ts",
    layout: "doc",
    unsearched: true,
    body: html`<h1>A path through the course</h1>
<p>Each lesson stands alone, so start wherever your own code hurts. If you want an order, this one begins with small code and ends with a whole back end. When you finish a lesson, <code>kata</code> names the next one here that you have not done.</p>
<p>Take a pattern by its moves the first time, with <code>--guided</code>. A week later, take it as one challenge, and find the moves yourself.</p>
${stages}`,
  };
}

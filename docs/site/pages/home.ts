import { byCategory, type Lesson, sectionsOf } from "@pattern-katas/lesson";
import { CATEGORY, type Course } from "../course.ts";
import type { Page } from "../page.ts";
import { codeBlock } from "../render/code.ts";
import { heading } from "../render/heading.ts";
import { Html, html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { hrefOf, lessonRoute } from "../routes.ts";
import { lessonCards, lessonLink, practiseLink, readmeOf } from "./lesson-parts.ts";

export function homePage({ lessons }: Course, markdown: Markdown): Page {
  const patterns = lessons.filter(({ kind }) => kind === "pattern");
  const katas = lessons.filter(({ kind }) => kind === "kata");
  const [example] = patterns;
  const [firstKata] = katas;
  const map = byCategory(lessons).map(
    ([category, members]) =>
      html`<section class="family ${category}"><header>${heading(CATEGORY[category].name, category, 3)}<p>${CATEGORY[category].about}</p></header>${lessonCards(members, markdown)}</section>`,
  );

  return {
    route: "/",
    title: "Pattern Katas",
    source: "docs/site/pages/home.ts",
    layout: "bare",
    unsearched: true,
    body: html`<main class="front vp-doc"><header class="opening">
<div><h1>Learn design patterns by refactoring <em>the code that needed them</em></h1>
<p class="lead">${patterns.length} patterns and ${katas.length} katas in TypeScript. Each gives you working code, a change request that the code resists, and the small moves that get you there. Every save gets a verdict on the tests, the types and the design.</p>
<div class="actions">${firstKata && html`${practiseLink(firstKata, "Practise in the browser")}<a class="action" href="${hrefOf(lessonRoute(firstKata))}">Start with a kata</a>`}<a class="action" href="/which-pattern.html">Which pattern?</a><a class="action" href="/host/">Host a workshop</a></div></div>
<div>${codeBlock("npx -y pnpm@12 start", "sh", "Or in your own editor, with Node and git")}<p class="note">In a copy of the project, that installs it and opens the first kata. These pages write <code>pnpm</code> for <code>npx -y pnpm@12</code>.</p></div>
</header>
${example && beforeAndAfter(example, markdown)}
${heading("The lessons", "lessons")}<p>They are grouped here by family. For an order to take them in, follow <a href="/guide/path.html">the suggested path</a>.</p>${map}</main>`,
  };
}

/** The first pattern's own README supplies the request, the code before it and the code after. */
function beforeAndAfter(lesson: Lesson, markdown: Markdown): Html {
  const sections = sectionsOf(lesson.readme);
  const pick = (section: string, wanted: RegExp) => {
    const { source } = markdown.render(sections.get(section) ?? "", readmeOf(lesson));
    return (source.match(wanted) ?? []).map((markup) => new Html(markup));
  };
  const code = /<figure class="code"><figcaption>src\/.*?<\/figure>/gs;
  return html`${heading("One before and after")}
${pick("The change request", /<blockquote>.*?<\/blockquote>/s)}
<div class="before-after">
<section class="before"><h3>Before <span>It works, and the request does not fit.</span></h3>${pick("The situation", code)}</section>
<section class="after"><h3>After <span>The same tests pass, and so do the new ones.</span></h3>${pick("The result", code)}</section>
</div>
<p>That is ${lessonLink(lesson)}. Its lesson has the moves in between, the mistakes that people make on the way, and when to leave the first version alone.</p>`;
}

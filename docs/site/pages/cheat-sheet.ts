import { byCategory } from "@pattern-katas/lesson";
import { CATEGORY, type Course } from "../course.ts";
import type { Page } from "../page.ts";
import { codeBlock } from "../render/code.ts";
import { heading } from "../render/heading.ts";
import { html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { lessonLink, phrasesOf } from "./lesson-parts.ts";

const COMMANDS = `pnpm kata start <lesson>   # begin, or carry on
pnpm kata watch            # check on every save
pnpm kata hint             # a nudge, the move, nearly the answer
pnpm kata diff             # your code against the solution
pnpm kata next             # on to the next step
pnpm kata solve            # put the solution in place
pnpm kata restore          # bring your own attempt back`;

export function cheatSheetPage({ lessons }: Course, markdown: Markdown): Page {
  const patterns = lessons.filter(({ kind }) => kind === "pattern");
  const sections = byCategory(patterns).map(([category, members]) => {
    const entries = members.map((lesson) => {
      const phrase = phrasesOf(lesson, markdown);
      return html`<div><dt>${lessonLink(lesson)}</dt><dd>${phrase(lesson.intent)}</dd><dd class="smell">When you see: ${phrase(lesson.smells[0] ?? "")}</dd></div>`;
    });
    return html`<section class="${category}">${heading(CATEGORY[category].name)}<dl>${entries}</dl></section>`;
  });
  return {
    route: "/host/cheat-sheet",
    title: "Cheat sheet",
    source: "docs/site/pages/cheat-sheet.ts",
    layout: "table",
    unsearched: true,
    body: html`<div class="cheat-sheet"><h1>Cheat sheet</h1>
<div class="actions"><button type="button" class="action" data-print>Print</button></div>
${sections}<section>${heading("Commands")}${codeBlock(COMMANDS, "sh")}</section></div>`,
  };
}

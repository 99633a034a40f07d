import {
  applyTrap,
  hasMoves,
  type Lesson,
  type LessonSummary,
  type Step,
  suggestedPath,
} from "@pattern-katas/lesson";
import { CATEGORY, type Course } from "../course.ts";
import { codeBlock } from "../render/code.ts";
import { diffBlocks } from "../render/diff.ts";
import { heading } from "../render/heading.ts";
import { type Html, html, type Part } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { testSource } from "../render/test-source.ts";
import { hrefOf, lessonRoute, practiseHref } from "../routes.ts";

export function readmeOf({ kind, id }: Pick<LessonSummary, "kind" | "id">): string {
  return `${kind}s/${id}/README.md`;
}

/** Renders a phrase of this lesson's metadata. */
export function phrasesOf(lesson: LessonSummary, markdown: Markdown): (text: string) => Html {
  return (text) => markdown.inline(text, readmeOf(lesson));
}

export function lessonLink(lesson: LessonSummary): Html {
  return html`<a href="${hrefOf(lessonRoute(lesson))}">${lesson.title}</a>`;
}

/** With a `target`, VitePress leaves the link to the browser: the workbench is not one of its pages. */
export function practiseLink(
  lesson: LessonSummary,
  text: Part,
  look = "action main",
  as?: "challenge",
): Html {
  return html`<a class="${look}" href="${practiseHref(lesson, as)}" target="_self">${text}</a>`;
}

export function lessonHeader(lesson: Lesson, markdown: Markdown): Html {
  const phrase = phrasesOf(lesson, markdown);
  const list = (items: readonly string[]) =>
    html`<ul>${items.map((item) => html`<li>${phrase(item)}</li>`)}</ul>`;
  return html`<header class="lesson-header ${lesson.category}">
<p class="eyebrow"><a href="/#${lesson.category}">${CATEGORY[lesson.category].name}</a>${lesson.aliases.length > 0 && html`<span>also called ${lesson.aliases.join(", ")}</span>`}</p>
<h1>${lesson.title}</h1>
<p class="lead">${phrase(lesson.intent)}</p>
<dl class="signs"><div><dt>When you see</dt><dd>${list(lesson.smells)}</dd></div><div><dt>When you want to</dt><dd>${list(lesson.wishes)}</dd></div></dl>
<p class="actions">${practiseLink(lesson, "Practise in the browser")}${hasMoves(lesson) && practiseLink(lesson, "As one challenge", "action", "challenge")}</p>
</header>`;
}

/** The README without the title and intent, which the header shows. */
export function lessonText({ readme }: Lesson): string {
  return readme.replace(/^(?:.+\n)+\n+(?:.+\n?)+/, "");
}

export function lessonCards(lessons: readonly Lesson[], markdown: Markdown): Html {
  const cards = lessons.map(
    (lesson) =>
      html`<li class="${lesson.category}" data-lesson="${lesson.id}" data-slugs="${lesson.slugs.join(" ")}">${lessonLink(lesson)}${lesson.kind === "kata" && html`<small>${lesson.slugs.length} steps</small>`}<p>${phrasesOf(lesson, markdown)(lesson.intent)}</p><p class="practise">${practiseLink(lesson, html`Practise<span class="visually-hidden"> ${lesson.title}</span>`, "")}<span class="standing"></span></p></li>`,
  );
  return html`<ul class="cards">${cards}</ul>`;
}

export function relatedLessons(lesson: Lesson, course: Course, markdown: Markdown): Html {
  const related = lesson.related.flatMap((id) => course.lessons.filter((other) => other.id === id));
  if (related.length === 0) return html``;
  return html`${heading("Related lessons")}<nav aria-label="Related lessons">${lessonCards(related, markdown)}</nav>`;
}

/** The last lesson of the path has no next. */
export function lessonAfter(lesson: Lesson, { lessons }: Course): Lesson | undefined {
  const path = suggestedPath(lessons).flatMap((stage) => stage.lessons);
  return path[path.findIndex(({ id }) => id === lesson.id) + 1];
}

export function nextLesson(lesson: Lesson, course: Course): Html {
  const next = lessonAfter(lesson, course);
  return html`${next && html`<nav aria-label="Next lesson"><p>Next on <a href="/guide/path.html">the suggested path</a>: ${lessonLink(next)}.</p></nav>`}`;
}

/** Each hint is inside the one before, so they open in order. */
export function hints(lesson: Lesson, step: Step, markdown: Markdown): Html {
  const names = ["A nudge", "The move", "Nearly the answer"];
  return step.hints.reduceRight(
    (later, hint, at) =>
      html`<details class="hint"><summary>Hint ${at + 1}: ${names[at]?.toLowerCase()}</summary><p>${phrasesOf(lesson, markdown)(hint)}</p>${later}</details>`,
    html``,
  );
}

/** A trap's title would give the answer away, so it is part of the answer. */
export function traps(lesson: Lesson, steps: readonly Step[], markdown: Markdown): Html {
  const phrase = phrasesOf(lesson, markdown);
  const cards = steps
    .flatMap((step) => step.traps.map((trap) => ({ step, trap })))
    .map(({ step, trap }, at) => {
      const test = testSource(step.files, trap.caughtBy);
      return html`<section class="trap">
<p class="trap-label">Trap ${at + 1}${steps.length > 1 && html` <span>in step ${step.number}</span>`}</p>
${diffBlocks(step.files, applyTrap(step.files, trap))}
<details><summary>What breaks?</summary>
<p><strong>${phrase(trap.title)}.</strong> ${phrase(trap.problem)}</p>
<p class="caught">Caught by <q>${trap.caughtBy}</q></p>
${test && codeBlock(test.code, "ts", test.path)}
</details></section>`;
    });
  return html`${cards}`;
}

export function debrief(lesson: Lesson, markdown: Markdown): Html {
  const phrase = phrasesOf(lesson, markdown);
  const questions = lesson.debrief.map(
    ({ question, answer }) =>
      html`<li><p>${phrase(question)}</p><details><summary>An answer</summary><p>${phrase(answer)}</p></details></li>`,
  );
  return html`<ol class="debrief">${questions}</ol>`;
}

import { type Files, type Lesson, type Step, under } from "@pattern-katas/lesson";
import type { Page } from "../page.ts";
import { codeBlock, fileTabs } from "../render/code.ts";
import { diffBlocks } from "../render/diff.ts";
import { type Html, html, textOf } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { tabs } from "../render/tabs.ts";
import { hrefOf, lessonRoute, stepRoute } from "../routes.ts";
import { hints, lessonLink, phrasesOf, practiseLink, readmeOf, traps } from "./lesson-parts.ts";
import { refactoringLink } from "./refactorings.ts";

/** Each step or move is a page of its own, so it has an address and works without scripts. */
export function stepPage(kata: Lesson, step: Step, markdown: Markdown): Page {
  const phrase = phrasesOf(kata, markdown);
  const source = briefOf(kata, step);
  const commands = [`pnpm kata start ${kata.id}${kata.kind === "pattern" ? " --guided" : ""}`];
  if (step.number > 1) commands.push(`pnpm kata goto ${step.number}`);

  return {
    route: stepRoute(kata, step),
    title: `Step ${step.number}: ${textOf(phrase(step.title).source)}`,
    description: textOf(phrase(step.reason).source),
    source,
    layout: "bare",
    body: html`<main class="step vp-doc">${stepper(kata, step)}
<header><h1>${phrase(step.title)}</h1><p class="lead">${phrase(step.reason)}${step.refactoring && html` <small>${refactoringLink(step.refactoring)}</small>`}</p></header>
<div class="step-code">${views(kata, step, markdown)}</div>
<div class="step-brief"><h2>The brief</h2>${markdown.render(step.brief, source)}
<aside aria-label="Try this step"><p class="actions">${practiseLink(kata, "Practise in the browser")}</p>${codeBlock(commands.join("\n"), "sh", "Try this step")}${hints(kata, step, markdown)}</aside></div>
</main>`,
  };
}

/** A pattern's step 0 and its challenge have no folder: their briefs are sections of the README. */
export function briefOf(kata: Lesson, { number, slug }: Step): string {
  const file = `${String(number).padStart(2, "0")}-${slug}/brief.md`;
  if (kata.kind === "kata") return `katas/${kata.id}/steps/${file}`;
  return number === 0 || !kata.challenge ? readmeOf(kata) : `patterns/${kata.id}/moves/${file}`;
}

/** `theme/stepper.ts` moves along the numbered links on the arrow keys. */
function stepper(kata: Lesson, step: Step): Html {
  const to = (other: Step) => hrefOf(stepRoute(kata, other));
  const previous = kata.steps[step.number - 1];
  const next = kata.steps[step.number + 1];
  const numbers = kata.steps.map(
    (other) =>
      html`<li><a href="${to(other)}" title="${other.title}" aria-label="Step ${other.number}: ${other.title}"${other === step && html` aria-current="step"`}>${other.number}</a></li>`,
  );
  return html`<nav class="stepper" aria-label="Steps">
<p>${lessonLink(kata)} <span>Step ${step.number} of ${kata.slugs.length}</span></p>
<ol>${numbers}</ol>
<div class="actions">${
    previous
      ? html`<a class="action" rel="prev" href="${to(previous)}" aria-keyshortcuts="ArrowLeft"><kbd aria-hidden="true">←</kbd> Previous</a>`
      : html`<a class="action" href="${hrefOf(lessonRoute(kata))}">Overview</a>`
  }${
    next
      ? html`<a class="action main" rel="next" href="${to(next)}" aria-keyshortcuts="ArrowRight">Next <kbd aria-hidden="true">→</kbd></a>`
      : html`<a class="action main" href="/host/debriefs.html#${kata.id}">Debrief</a>`
  }</div></nav>`;
}

function views(kata: Lesson, step: Step, markdown: Markdown): Html {
  const before: Files = kata.steps[step.number - 1]?.files ?? new Map();
  const changes = (folder: string, none: string) => {
    const blocks = diffBlocks(under(folder, before), under(folder, step.files));
    return blocks.length > 0 ? html`${blocks}` : html`<p class="nothing">${none}</p>`;
  };
  const whole = (folder: string, label: string) =>
    fileTabs(`${kata.id}-${folder}`, label, under(folder, step.files));

  const isGiven = step.number === 0;
  const panels = [
    !isGiven && { name: "Diff", content: changes("src", "This step changes only the tests.") },
    { name: "Whole files", content: whole("src", "Source files") },
    // For a host who shows the brief and not yet the answer.
    !isGiven && {
      name: "Before",
      content: fileTabs(`${kata.id}-before`, "Source files before", under("src", before)),
    },
    {
      name: "Tests",
      content: isGiven
        ? whole("test", "Test files")
        : changes("test", "This step changes no test. Those of the steps before must still pass."),
    },
    step.traps.length > 0 && { name: "Traps", content: traps(kata, [step], markdown) },
  ].filter((panel) => panel !== false);
  return tabs({ id: `${kata.id}-views`, label: "Views of this step", look: "views" }, panels);
}

import { join } from "node:path";
import { type Lesson, readFiles, stepAt, versionsOf } from "@pattern-katas/lesson";
import type { Course } from "../course.ts";
import type { Page } from "../page.ts";
import { codeBlock, fileTabs } from "../render/code.ts";
import { heading } from "../render/heading.ts";
import { Html, html, textOf } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { tabs } from "../render/tabs.ts";
import { lessonRoute } from "../routes.ts";
import * as parts from "./lesson-parts.ts";
import { stepList, stepperButton } from "./step-list.ts";

const VERSION_NAMES = { naive: "Naive", refactored: "Refactored", idiomatic: "Idiomatic" };

export function patternPage(lesson: Lesson, course: Course, markdown: Markdown): Page {
  const source = parts.readmeOf(lesson);
  const blocks = new Map([
    ["traps", parts.traps(lesson, [stepAt(lesson, 1)], markdown)],
    ["debrief", parts.debrief(lesson, markdown)],
  ]);
  const moves = course.stepped.find(({ id }) => id === lesson.id);
  if (moves) blocks.set("moves", html`${stepList(moves, markdown)}${stepperButton(moves)}`);
  let text = markdown.render(parts.lessonText(lesson), source, blocks);
  text = insertBefore("why-it-hurts", invitation(lesson, moves, markdown), text);
  text = insertBefore("traps", wholeCode(lesson), text);

  return {
    route: lessonRoute(lesson),
    title: lesson.title,
    description: textOf(markdown.inline(lesson.intent, source).source),
    source,
    layout: "doc",
    body: html`${parts.lessonHeader(lesson, markdown)}${text}${parts.relatedLessons(lesson, course, markdown)}${parts.nextLesson(lesson, course)}`,
  };
}

/** At the end, if the lesson has no such section. */
function insertBefore(section: string, addition: Html, { source }: Html): Html {
  const found = source.indexOf(`<h2 id="${section}"`);
  const at = found === -1 ? source.length : found;
  return new Html(source.slice(0, at) + addition.source + source.slice(at));
}

function invitation(lesson: Lesson, moves: Lesson | undefined, markdown: Markdown): Html {
  const start = `pnpm kata start ${lesson.id}`;
  return html`<aside class="try" aria-label="Try it first"><p><strong>Try it first.</strong> What follows gives the answer away.</p>
${moves && codeBlock(`${start} --guided`, "sh", `In ${moves.slugs.length} small moves`)}
${codeBlock(start, "sh", "As one challenge")}
${parts.hints(lesson, stepAt(lesson, 1), markdown)}</aside>`;
}

function wholeCode(lesson: Lesson): Html {
  const folders = [
    ...versionsOf(lesson).map((version) => ({
      name: VERSION_NAMES[version],
      files: readFiles(join(lesson.dir, "src", version)),
    })),
    { name: "Tests", files: readFiles(join(lesson.dir, "test")) },
  ];
  const panels = folders.map(({ name, files }) => ({
    name,
    content: fileTabs(`${lesson.id}-${name}`, `${name}: files`, files),
  }));
  const group = tabs({ id: `${lesson.id}-versions`, label: "Versions", look: "views" }, panels);
  return html`${heading("The whole code")}${group}`;
}

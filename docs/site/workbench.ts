import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Lesson, Step } from "@pattern-katas/lesson";
import { buildWorkbench, type FromSite } from "@pattern-katas/workbench/build";
import { type Course, loadCourse } from "./course.ts";
import { debrief, lessonAfter, phrasesOf } from "./pages/lesson-parts.ts";
import { briefOf } from "./pages/step.ts";
import { underBase } from "./render/html.ts";
import { Markdown } from "./render/markdown.ts";
import { hrefOf, lessonRoute, practiseHref } from "./routes.ts";
import { DOCS } from "./settings.ts";

/** The files under practise/, by path from the site's root. */
export function workbenchFiles(root: string, base: string) {
  const course = loadCourse(root);
  const markdown = new Markdown(root);
  const theme = (name: string) => readFileSync(join(DOCS, "theme", name), "utf8");
  return buildWorkbench({
    base,
    colours: theme("styles/colours.css"),
    icon: theme("logo.svg"),
    lessons: course.lessons.map((lesson) => [lesson, fromSite(lesson, course, markdown, base)]),
  });
}

function fromSite(lesson: Lesson, course: Course, markdown: Markdown, base: string): FromSite {
  const next = lessonAfter(lesson, course);
  const phrase = (text: string) => underBase(phrasesOf(lesson, markdown)(text), base);
  return {
    href: base + hrefOf(lessonRoute(lesson)).slice(1),
    next: next && { title: next.title, href: base + practiseHref(next).slice(1) },
    debriefHtml: underBase(debrief(lesson, markdown), base),
    proseOf: (form: Lesson, step: Step) => ({
      titleHtml: phrase(step.title),
      briefHtml: underBase(markdown.render(step.brief, briefOf(form, step)), base),
      hintsHtml: step.hints.map(phrase),
    }),
  };
}

import { loadAgendas } from "./agendas.ts";
import { loadCourse } from "./course.ts";
import { deadLinks } from "./dead-links.ts";
import { SiteError } from "./error.ts";
import { type Navigation, navigationOf } from "./navigation.ts";
import type { Page } from "./page.ts";
import { agendasPage } from "./pages/agendas.ts";
import { cheatSheetPage } from "./pages/cheat-sheet.ts";
import { debriefsPage } from "./pages/debriefs.ts";
import { homePage } from "./pages/home.ts";
import { kataPage } from "./pages/kata.ts";
import { pathPage } from "./pages/path.ts";
import { patternPage } from "./pages/pattern.ts";
import { prosePages } from "./pages/prose.ts";
import { refactoringsPage } from "./pages/refactorings.ts";
import { sourcePages } from "./pages/source.ts";
import { stepPage } from "./pages/step.ts";
import { whichPatternPage } from "./pages/which-pattern.ts";
import { Markdown } from "./render/markdown.ts";
import { practiseHref } from "./routes.ts";
import { searchIndexOf } from "./search-index.ts";

export interface Site {
  readonly pages: readonly Page[];
  readonly navigation: Navigation;
  readonly searchIndex: string;
}

/** Every page of the course in `root`, as HTML. Nothing is written. */
export async function makeSite(root: string, onDeadLinks = refuse): Promise<Site> {
  const course = loadCourse(root);
  const markdown = new Markdown(root);
  const listed = [
    homePage(course, markdown),
    whichPatternPage(course, markdown),
    ...course.lessons.map((lesson) =>
      (lesson.kind === "pattern" ? patternPage : kataPage)(lesson, course, markdown),
    ),
    ...course.stepped.flatMap((lesson) =>
      lesson.steps.map((step) => stepPage(lesson, step, markdown)),
    ),
    pathPage(course, markdown),
    refactoringsPage(course, markdown),
    ...prosePages(course, markdown),
    agendasPage(await loadAgendas(course), markdown),
    debriefsPage(course, markdown),
    cheatSheetPage(course, markdown),
  ];
  const pages = [...listed, ...sourcePages(course, markdown)];

  const dead = deadLinks(
    pages,
    course.lessons.flatMap((lesson) => [practiseHref(lesson), practiseHref(lesson, "challenge")]),
  );
  if (dead.length > 0) onDeadLinks(["Correct or remove these dead links:", ...dead].join("\n  "));
  return {
    pages,
    navigation: navigationOf(course, pages),
    searchIndex: searchIndexOf(course, pages),
  };
}

function refuse(message: string): void {
  throw new SiteError(message);
}

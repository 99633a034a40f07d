import { byCategory } from "@pattern-katas/lesson";
import type { DefaultTheme } from "vitepress";
import { CATEGORY, type Course } from "./course.ts";
import type { Page } from "./page.ts";
import { escapeHtml } from "./render/html.ts";
import { lessonRoute } from "./routes.ts";

export type Navigation = Pick<DefaultTheme.Config, "nav" | "sidebar">;

/** Each folder of `docs/`, and its reading order. A page that is not named here follows the rest. */
export const SECTIONS = [
  {
    folder: "guide",
    name: "Guide",
    order: [
      "what-is-a-pattern",
      "what-is-a-kata",
      "path",
      "refactoring-under-tests",
      "refactorings",
      "one-set-of-tests",
      "look-alikes",
      "from-ruby",
    ],
  },
  {
    folder: "host",
    name: "For hosts",
    order: ["", "agendas", "setup", "stuck", "debriefs", "cheat-sheet"],
  },
  {
    folder: "manual",
    name: "Manual",
    order: [
      "workbench",
      "kata-command",
      "debugging",
      "limits",
      "writing-a-lesson",
      "design-rules",
      "architecture",
      "testing",
      "service-library",
      "service-servactory",
      "figures",
    ],
  },
];

export function navigationOf({ lessons }: Course, pages: readonly Page[]): Navigation {
  // VitePress takes a menu's text for HTML.
  const item = (title: string, link: string) => ({ text: escapeHtml(title), link });

  const lessonGroups = byCategory(lessons).map(([category, members]) => ({
    text: CATEGORY[category].name,
    items: members.map((lesson) => item(lesson.title, lessonRoute(lesson))),
  }));
  const sections = SECTIONS.map(({ folder, name, order }) => {
    const prefix = `/${folder}/`;
    const rank = ({ route }: Page) => order.indexOf(route.slice(prefix.length)) + 1 || Infinity;
    const items = pages
      .filter(({ route }) => route.startsWith(prefix))
      .toSorted((a, b) => rank(a) - rank(b) || 0)
      .map(({ title, route }) => item(title, route));
    return { prefix, text: name, items };
  });
  const proseGroups = sections.map(({ text, items }) => ({ text, items }));

  return {
    nav: [
      { text: "Lessons", link: "/#lessons", activeMatch: "^/(patterns|katas)/" },
      { text: "Which pattern?", link: "/which-pattern" },
      ...sections.flatMap(({ prefix, text, items: [first] }) =>
        first ? [{ text, link: first.link, activeMatch: `^${prefix}` }] : [],
      ),
    ],
    sidebar: {
      ...Object.fromEntries(sections.map(({ prefix }) => [prefix, proseGroups])),
      "/": lessonGroups,
    },
  };
}

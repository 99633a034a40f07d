import type { Lesson } from "@pattern-katas/lesson";
import MiniSearch from "minisearch";
import { SEARCH_OPTIONS, type SearchEntry } from "../theme/search-entry.ts";
import { CATEGORY, type Course } from "./course.ts";
import { SECTIONS } from "./navigation.ts";
import type { Page } from "./page.ts";
import { textOf } from "./render/html.ts";
import { hrefOf, lessonRoute } from "./routes.ts";

type Entry = Omit<SearchEntry, "id">;

const SECTION = /<h[23] id="([^"]+)"[^>]*>(.*?)<\/h[23]>/s;
/** Code would bury the prose, and the rest is on every lesson's page. */
const UNSEARCHED = /<(figure|nav|aside|button|summary)\b.*?<\/\1>|<p class="trap-label">.*?<\/p>/gs;

export function searchIndexOf({ lessons }: Course, pages: readonly Page[]): string {
  const entries = [
    ...lessons.flatMap(lessonEntries),
    ...pages.filter((page) => !page.unsearched).flatMap((page) => pageEntries(page, lessons)),
  ];
  const index = new MiniSearch<SearchEntry>(SEARCH_OPTIONS);
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return JSON.stringify(index);
}

/** One entry a phrase, so that a result can show the phrase that matched. */
function lessonEntries(lesson: Lesson): Entry[] {
  const about = {
    href: hrefOf(lessonRoute(lesson)),
    title: lesson.title,
    group: CATEGORY[lesson.category].name,
  };
  const plain = (text: string) => text.replaceAll("`", "");
  return [
    ...[lesson.title, lesson.id].map((name) => ({ ...about, name, detail: plain(lesson.intent) })),
    ...lesson.aliases.map((name) => ({ ...about, name, detail: `Also called ${name}` })),
    ...lesson.smells.map((phrase) => ({ ...about, phrase, detail: `You see: ${plain(phrase)}` })),
    ...lesson.wishes.map((phrase) => ({
      ...about,
      phrase,
      detail: `You want to ${plain(phrase)}`,
    })),
  ];
}

function pageEntries(
  { route, title, description, body }: Page,
  lessons: readonly Lesson[],
): Entry[] {
  const owner = lessons.find((lesson) => `${route}/`.startsWith(`${lessonRoute(lesson)}/`));
  const section = SECTIONS.find(({ folder }) => route.startsWith(`/${folder}/`));
  const isStep = owner && route !== lessonRoute(owner);
  const group = owner ? (isStep ? owner.title : CATEGORY[owner.category].name) : section?.name;
  const about = { title, group: group ?? "" };

  // Splitting leaves the opening, then an anchor, a heading and a text for each section.
  const [opening = "", ...parts] = body.source.replace(UNSEARCHED, " ").split(SECTION);
  const text = textOf(opening.replace(/^.*?<\/h1>/s, ""));
  const entries: Entry[] = [
    { ...about, href: hrefOf(route), heading: title, text, detail: description ?? summary(text) },
  ];
  for (let at = 0; at < parts.length; at += 3) {
    const [anchor = "", heading = "", content = ""] = parts.slice(at, at + 3).map(textOf);
    entries.push({
      ...about,
      href: `${hrefOf(route)}#${anchor}`,
      // Every lesson has the same headings, so they tell none from another.
      heading: owner ? "" : heading,
      text: content,
      detail: summary(content ? `${heading}: ${content}` : heading),
    });
  }
  return entries;
}

function summary(text: string): string {
  return text.length > 100 ? `${text.slice(0, 100).replace(/\s\S*$/, "")} …` : text;
}

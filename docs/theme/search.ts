import MiniSearch, { type SearchResult } from "minisearch";
import { SEARCH_OPTIONS, type SearchHit } from "./search-entry.ts";
import { wordsOf } from "./words.ts";

const MOST_HITS = 8;

export type Search = (query: string) => SearchHit[];

/** Gives each page once, by its best entry. */
export function searchIn(indexJson: string): Search {
  const index = MiniSearch.loadJSON(indexJson, SEARCH_OPTIONS);
  const squash = (text: string) => wordsOf(text.toLowerCase()).join("");

  return (query) => {
    // Every word; failing that, with typos forgiven; failing that, any word.
    let results = index.search(query, { combineWith: "AND" });
    if (results.length === 0) results = index.search(query, { combineWith: "AND", fuzzy: 0.25 });
    if (results.length === 0) results = index.search(query);

    const isNamed = (result: SearchResult) =>
      Number(squash(field(result, "name")) === squash(query));
    const byPage = new Map<string, SearchHit>();
    for (const result of results.toSorted((a, b) => isNamed(b) - isNamed(a))) {
      const href = field(result, "href");
      const page = href.replace(/#.*/, "");
      if (byPage.has(page)) continue;
      byPage.set(page, {
        href,
        title: field(result, "title"),
        group: field(result, "group"),
        detail: field(result, "detail"),
      });
    }
    return [...byPage.values()].slice(0, MOST_HITS);
  };
}

function field(result: SearchResult, name: string): string {
  const value: unknown = result[name];
  return typeof value === "string" ? value : "";
}

import type { Options } from "minisearch";
import { searchTerm, wordsOf } from "./words.ts";

export interface SearchHit {
  /** From the site's root. */
  readonly href: string;
  readonly title: string;
  readonly group: string;
  readonly detail: string;
}

export interface SearchEntry extends SearchHit {
  readonly id: number;
  /** A lesson's title or alias. */
  readonly name?: string;
  /** A smell or a wish. */
  readonly phrase?: string;
  readonly heading?: string;
  readonly text?: string;
}

/** The build writes the index with these options, and the browser must read it with the same. */
export const SEARCH_OPTIONS: Options<SearchEntry> = {
  fields: ["name", "phrase", "heading", "text"],
  storeFields: ["href", "title", "group", "detail", "name"],
  tokenize: wordsOf,
  processTerm: searchTerm,
  searchOptions: { prefix: true, boost: { name: 12, phrase: 4, heading: 3 } },
};

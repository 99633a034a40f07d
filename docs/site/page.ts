import type { Html } from "./render/html.ts";

export interface Page {
  /** From the site's root, without an extension: "/patterns/strategy", "/host/". */
  readonly route: string;
  readonly title: string;
  readonly description?: string;
  /** The file to name when the page has a fault. */
  readonly source: string;
  /** "doc" has the sidebar and an outline, "table" the sidebar alone, and "bare" neither. */
  readonly layout: "doc" | "table" | "bare";
  readonly body: Html;
  /** Keeps a page out of the search when it only repeats others. */
  readonly unsearched?: true;
}

import { oneLine } from "../refactored/text.ts";
import type { ListFactory } from "./list-factory.ts";

export interface FootnoteLink {
  readonly label: string;
  readonly url: string;
}

/** For print. The list takes each link apart: the labels come first, and the addresses below. */
export const footnotes: ListFactory<FootnoteLink> = {
  createLink: (label, url) => ({ label: oneLine(label), url }),
  createList: (links) => ({
    render: () =>
      [
        ...links.map(({ label }, index) => `* ${label} [${index + 1}]`),
        ...links.map(({ url }, index) => `[${index + 1}] ${url}`),
      ].join("\n"),
  }),
};

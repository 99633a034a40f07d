import { type Html, html } from "./html.ts";

/** As git hosts do it, so that one link to a heading works there and here. */
export function slugOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

export function permalink(id: string, title: string): Html {
  return html`<a class="header-anchor" href="#${id}" aria-label="Link to ${title}"></a>`;
}

export function heading(title: string, id = slugOf(title), level: 2 | 3 = 2): Html {
  return html`<h${level} id="${id}" tabindex="-1">${title}${permalink(id, title)}</h${level}>`;
}

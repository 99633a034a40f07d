import { readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import type { Course } from "../course.ts";
import type { Page } from "../page.ts";
import { codeBlock, languageOf } from "../render/code.ts";
import { type Html, html } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { readSource } from "../render/quote.ts";
import { sourceRoute } from "../routes.ts";

const UNLISTED = /^(\..*|node_modules|assembled|dist|reports)$/;

/** A page for each file or folder of the repository that another page links to. Call it last. */
export function sourcePages({ root }: Course, markdown: Markdown): Page[] {
  const pages: Page[] = [];
  // These pages have links too, and a loop over a Set reaches what is added to it meanwhile.
  for (const path of markdown.links.sources) {
    pages.push({
      route: sourceRoute(path),
      title: path,
      source: path,
      layout: "table",
      unsearched: true,
      body: bodyOf(root, path, markdown),
    });
  }
  return pages;
}

function bodyOf(root: string, path: string, markdown: Markdown): Html {
  const title = html`<h1>${posix.basename(path)}</h1>`;
  if (statSync(join(root, path)).isDirectory()) {
    const entries = readdirSync(join(root, path))
      .filter((name) => !UNLISTED.test(name))
      .map((name) => ({ name, href: markdown.links.resolve(name, `${path}/${name}`) }))
      .map(({ name, href }) => html`<li><a href="${href}">${name}</a></li>`);
    return html`${title}<p><code>${path}/</code></p><ul>${entries}</ul>`;
  }
  const text = readSource(root, path);
  if (path.endsWith(".md")) return markdown.render(text, path);
  return html`${title}${codeBlock(text, languageOf(path), path)}`;
}

import { join } from "node:path";
import { readFiles } from "@pattern-katas/lesson";
import type { Course } from "../course.ts";
import { SiteError } from "../error.ts";
import { SECTIONS } from "../navigation.ts";
import type { Page } from "../page.ts";
import { textOf } from "../render/html.ts";
import type { Markdown } from "../render/markdown.ts";
import { proseRoute } from "../routes.ts";

/** The Markdown files in `docs/guide`, `docs/host` and `docs/manual`. */
export function prosePages({ root }: Course, markdown: Markdown): Page[] {
  return SECTIONS.flatMap(({ folder }) => [...readFiles(join(root, "docs", folder), `${folder}/`)])
    .filter(([path]) => path.endsWith(".md"))
    .map(([path, text]) => {
      const source = `docs/${path}`;
      const body = markdown.render(text, source);
      const [title] = /<h1.*?<\/h1>/s.exec(body.source) ?? [];
      if (!title) throw new SiteError(`${source} has no title. Begin it with "# …".`);
      const layout = body.source.includes("<h2") ? "doc" : "table";
      return { route: proseRoute(path), title: textOf(title), source, layout, body };
    });
}

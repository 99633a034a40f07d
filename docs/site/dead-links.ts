import type { Page } from "./page.ts";
import { attributeValues } from "./render/html.ts";
import { hrefOf } from "./routes.ts";

/** Reads the finished HTML, so a link is checked, anchor and all, whatever wrote it. `others` are good too. */
export function deadLinks(pages: readonly Page[], others: readonly string[] = []): string[] {
  const anchors = new Map(
    pages.map(({ route, body }) => [hrefOf(route), new Set(attributeValues(body, "id"))]),
  );
  const faults = pages.flatMap(({ route, source, body }) =>
    attributeValues(body, "href")
      .filter((href) => /^(#|\/(?!\/))/.test(href))
      .filter((href) => !others.includes(href))
      .flatMap((href) => {
        const [path, anchor] = href.split("#");
        const page = path || hrefOf(route);
        const known = anchors.get(page);
        if (!known) return [`${source}: there is no page ${page}`];
        return !anchor || known.has(anchor) ? [] : [`${source}: ${page} has no #${anchor}`];
      }),
  );
  return [...new Set(faults)];
}

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { readFiles } from "@pattern-katas/lesson";
import type { Page } from "./page.ts";
import { underBase } from "./render/html.ts";
import { DOCS } from "./settings.ts";
import type { Site } from "./site.ts";
import { vitepressConfig } from "./vitepress-config.ts";

/** Git-ignored. It lies inside the package so that what is staged can import Vue. */
export const STAGES = join(DOCS, ".stage");

/** Marks a folder as a built site, which the next build may empty. */
export const MARKER = ".pattern-katas-site";

const LAYOUTS = {
  doc: {},
  table: { aside: false, pageClass: "table-page" },
  bare: { layout: "page", sidebar: false },
};

/** Writes the site as a VitePress project. Only files that differ are touched, so only they reload. */
export function stageSite(
  dir: string,
  site: Site,
  base: string,
  workbench: ReadonlyMap<string, string | Uint8Array>,
): void {
  const theme = relative(join(dir, ".vitepress/theme"), join(DOCS, "theme/index.ts"));
  const wanted = new Map<string, string | Uint8Array>([
    ...[...workbench].map(([path, content]) => [`public/${path}`, content] as const),
    ...site.pages.flatMap((page) => [...filesOf(page, base)]),
    [`public/${MARKER}`, ""],
    ["public/search.json", site.searchIndex],
    ["public/logo.svg", readFileSync(join(DOCS, "theme/logo.svg"), "utf8")],
    [".vitepress/theme/index.js", `export { default } from "${theme.replaceAll("\\", "/")}";`],
    [".vitepress/config.js", `export default ${JSON.stringify(vitepressConfig(site, base))};`],
  ]);

  for (const path of readFiles(dir).keys()) if (!wanted.has(path)) rmSync(join(dir, path));
  for (const [path, content] of wanted) {
    const file = join(dir, path);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** The HTML reaches Vue as data, never as a template, so `{{ }}` in a lesson means nothing to it. */
function filesOf({ route, title, description, layout, body }: Page, base: string) {
  const name = route.replace(/\/$/, "/index").slice(1);
  // VitePress copies the front matter into a script element, which `</script>` would end.
  const inert = (text: string) => text.replaceAll("<", "‹").replaceAll(">", "›");
  const frontMatter = {
    ...LAYOUTS[layout],
    title: inert(title),
    head: description ? [["meta", { name: "description", content: inert(description) }]] : [],
  };
  const stub = [
    `---\n${JSON.stringify(frontMatter)}\n---`,
    `<script setup>\nimport body from "./${basename(name)}.body.json";\n</script>`,
    `<div v-html="body"></div>`,
  ];
  return new Map([
    [`${name}.body.json`, JSON.stringify(underBase(body, base))],
    [`${name}.md`, stub.join("\n\n")],
  ]);
}

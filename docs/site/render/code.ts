import { extname } from "node:path";
import type { Files } from "@pattern-katas/lesson";
import { highlight } from "./highlight.ts";
import { type Html, html, separated } from "./html.ts";
import { tabs } from "./tabs.ts";

export function languageOf(path: string): string {
  return extname(path).slice(1);
}

/** The button, the span and the `pre` stand in the order that VitePress's copy button expects. */
export function codeBlock(code: string, language: string, caption?: string): Html {
  return html`<figure class="code">${caption && html`<figcaption>${caption}</figcaption>`}<div class="language-${language || "text"}"><button class="copy" title="Copy"></button><span></span><pre tabindex="0"><code>${separated(highlight(code, language), "\n")}</code></pre></div></figure>`;
}

/** One tab a file, the entry first. */
export function fileTabs(id: string, label: string, files: Files): Html {
  const isEntry = (path: string) => Number(/^(src\/)?index\.ts$/.test(path));
  const panels = [...files]
    .toSorted(([a], [b]) => isEntry(b) - isEntry(a))
    .map(([path, text]) => ({ name: path, content: codeBlock(text, languageOf(path)) }));
  return tabs({ id, label, look: "files" }, panels);
}

import type { CodeBlock, Paragraph, Section } from "./index.ts";
import { escapeHtml } from "./text.ts";
import type { Visitor } from "./visitor.ts";

/** Concrete visitor: all of the HTML, and so all of the escaping, in one place. */
export class HtmlRenderer implements Visitor<string> {
  readonly #level: number;

  constructor(level: number) {
    this.#level = level;
  }

  visitSection({ title, children }: Section): string {
    const tag = `h${Math.min(this.#level, 6)}`;
    // A new visitor for the children leaves no level to put back afterwards.
    const inner = new HtmlRenderer(this.#level + 1);
    const body = children.map((child) => child.accept(inner)).join("");
    return `<section><${tag}>${escapeHtml(title)}</${tag}>${body}</section>`;
  }

  visitParagraph({ text }: Paragraph): string {
    return `<p>${escapeHtml(text)}</p>`;
  }

  visitCodeBlock({ code }: CodeBlock): string {
    return `<pre><code>${escapeHtml(code)}</code></pre>`;
  }
}

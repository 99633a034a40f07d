import type { Part, Walker } from "./parts.ts";
import { countWords, escapeHtml } from "./text.ts";

export { codeBlock, paragraph, section } from "./parts.ts";

const htmlAt = (depth: number): Walker<string> => ({
  visitSection({ title, children }) {
    const heading = `h${Math.min(depth, 6)}`;
    const inner = children.map((child) => child.accept(htmlAt(depth + 1))).join("");
    return `<section><${heading}>${escapeHtml(title)}</${heading}>${inner}</section>`;
  },
  visitParagraph: ({ text }) => `<p>${escapeHtml(text)}</p>`,
  visitCodeBlock: ({ code }) => `<pre><code>${escapeHtml(code)}</code></pre>`,
});

const words: Walker<number> = {
  visitSection: ({ title, children }) =>
    children.reduce((total, child) => total + wordCount(child), countWords(title)),
  visitParagraph: ({ text }) => countWords(text),
  visitCodeBlock: () => 0,
};

export const toHtml = (node: Part): string => node.accept(htmlAt(1));
export const wordCount = (node: Part): number => node.accept(words);

import { HtmlRenderer } from "./html-renderer.ts";
import { escapeHtml } from "./text.ts";
import type { Visitor } from "./visitor.ts";
import { WordCounter } from "./word-counter.ts";

export type { Visitor } from "./visitor.ts";

export interface DocNode {
  accept<Result>(visitor: Visitor<Result>): Result;
  toHtml(level: number): string;
}

export class Section implements DocNode {
  constructor(
    readonly title: string,
    readonly children: readonly DocNode[],
  ) {}

  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitSection(this);
  }

  toHtml(level: number): string {
    const tag = `h${Math.min(level, 6)}`;
    const body = this.children.map((child) => child.toHtml(level + 1)).join("");
    return `<section><${tag}>${escapeHtml(this.title)}</${tag}>${body}</section>`;
  }
}

export class Paragraph implements DocNode {
  constructor(readonly text: string) {}

  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitParagraph(this);
  }

  toHtml(): string {
    return `<p>${escapeHtml(this.text)}</p>`;
  }
}

export class CodeBlock implements DocNode {
  constructor(readonly code: string) {}

  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitCodeBlock(this);
  }

  toHtml(): string {
    return `<pre><code>${escapeHtml(this.code)}</code></pre>`;
  }
}

export const section = (title: string, children: readonly DocNode[]) =>
  new Section(title, children);
export const paragraph = (text: string) => new Paragraph(text);
export const codeBlock = (code: string) => new CodeBlock(code);

const htmlRenderer = new HtmlRenderer(1);
const wordCounter = new WordCounter();

export const toHtml = (node: DocNode): string => node.accept(htmlRenderer);
export const wordCount = (node: DocNode): number => node.accept(wordCounter);

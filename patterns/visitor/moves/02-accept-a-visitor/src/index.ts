import { countWords, escapeHtml } from "./text.ts";
import type { Visitor } from "./visitor.ts";

export type { Visitor } from "./visitor.ts";

export interface DocNode {
  accept<Result>(visitor: Visitor<Result>): Result;
  toHtml(level: number): string;
  wordCount(): number;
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

  wordCount(): number {
    return this.children.reduce((sum, child) => sum + child.wordCount(), countWords(this.title));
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

  wordCount(): number {
    return countWords(this.text);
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

  // Translators are paid by the word, and code is not translated.
  wordCount(): number {
    return 0;
  }
}

export const section = (title: string, children: readonly DocNode[]) =>
  new Section(title, children);
export const paragraph = (text: string) => new Paragraph(text);
export const codeBlock = (code: string) => new CodeBlock(code);

export const toHtml = (node: DocNode): string => node.toHtml(1);
export const wordCount = (node: DocNode): number => node.wordCount();

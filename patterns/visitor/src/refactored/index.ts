import { HtmlRenderer } from "./html-renderer.ts";
import { CodeBlock, type DocNode, Paragraph, Section } from "./nodes.ts";
import { WordCounter } from "./word-counter.ts";

export type { Visitor } from "./visitor.ts";
export { CodeBlock, type DocNode, Paragraph, Section };

export const section = (title: string, children: readonly DocNode[]) =>
  new Section(title, children);
export const paragraph = (text: string) => new Paragraph(text);
export const codeBlock = (code: string) => new CodeBlock(code);

const htmlRenderer = new HtmlRenderer(1);
const wordCounter = new WordCounter();

export const toHtml = (node: DocNode): string => node.accept(htmlRenderer);
export const wordCount = (node: DocNode): number => node.accept(wordCounter);

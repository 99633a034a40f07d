import type { CodeBlock, Paragraph, Section } from "./index.ts";

/** Visitor: one operation, with a method for each kind of node. */
export interface Visitor<Result> {
  /** Decides whether and when the children are visited: `accept` does not descend. */
  visitSection(section: Section): Result;
  visitParagraph(paragraph: Paragraph): Result;
  visitCodeBlock(codeBlock: CodeBlock): Result;
}

import type { Visitor } from "./visitor.ts";

/** Element: knows which of a visitor's methods is meant for it, and no operation. */
export interface DocNode {
  accept<Result>(visitor: Visitor<Result>): Result;
}

export class Section implements DocNode {
  constructor(
    readonly title: string,
    readonly children: readonly DocNode[],
  ) {}

  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitSection(this);
  }
}

export class Paragraph implements DocNode {
  constructor(readonly text: string) {}

  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitParagraph(this);
  }
}

export class CodeBlock implements DocNode {
  constructor(readonly code: string) {}

  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitCodeBlock(this);
  }
}

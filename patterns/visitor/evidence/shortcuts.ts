import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`accept` is added, and the old methods still do the work",
    refusedBy: "`toHtml` and `wordCount` are visitors too: they reach every node through `accept`.",
    edits: [
      {
        file: "index.ts",
        find: `import { countWords, escapeHtml } from "./text.ts";

export interface DocNode {
  toHtml(level: number): string;
  wordCount(): number;
`,
        replace: `import { countWords, escapeHtml } from "./text.ts";

export interface Visitor<R> {
  visitSection(node: Section): R;
  visitParagraph(node: Paragraph): R;
  visitCodeBlock(node: CodeBlock): R;
}

export interface DocNode {
  accept<R>(visitor: Visitor<R>): R;
  toHtml(level: number): string;
  wordCount(): number;
`,
      },
      {
        file: "index.ts",
        find: `    readonly children: readonly DocNode[],
  ) {}

  toHtml(level: number): string {
`,
        replace: `    readonly children: readonly DocNode[],
  ) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitSection(this);
  }

  toHtml(level: number): string {
`,
      },
      {
        file: "index.ts",
        find: `  constructor(readonly text: string) {}

  toHtml(): string {
    return \`<p>\${escapeHtml(this.text)}</p>\`;
`,
        replace: `  constructor(readonly text: string) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitParagraph(this);
  }

  toHtml(): string {
    return \`<p>\${escapeHtml(this.text)}</p>\`;
`,
      },
      {
        file: "index.ts",
        find: `export class CodeBlock implements DocNode {
  constructor(readonly code: string) {}

  toHtml(): string {
`,
        replace: `export class CodeBlock implements DocNode {
  constructor(readonly code: string) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitCodeBlock(this);
  }

  toHtml(): string {
`,
      },
    ],
  },
  {
    title: "The visitors call the old methods",
    refusedBy: "The nodes have no code for HTML or for counting words.",
    edits: [
      {
        file: "index.ts",
        find: `import { countWords, escapeHtml } from "./text.ts";

export interface DocNode {
  toHtml(level: number): string;
  wordCount(): number;
`,
        replace: `import { countWords, escapeHtml } from "./text.ts";

export interface Visitor<R> {
  visitSection(node: Section): R;
  visitParagraph(node: Paragraph): R;
  visitCodeBlock(node: CodeBlock): R;
}

export interface DocNode {
  accept<R>(visitor: Visitor<R>): R;
  toHtml(level: number): string;
  wordCount(): number;
`,
      },
      {
        file: "index.ts",
        find: `    readonly children: readonly DocNode[],
  ) {}

  toHtml(level: number): string {
`,
        replace: `    readonly children: readonly DocNode[],
  ) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitSection(this);
  }

  toHtml(level: number): string {
`,
      },
      {
        file: "index.ts",
        find: `  constructor(readonly text: string) {}

  toHtml(): string {
    return \`<p>\${escapeHtml(this.text)}</p>\`;
`,
        replace: `  constructor(readonly text: string) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitParagraph(this);
  }

  toHtml(): string {
    return \`<p>\${escapeHtml(this.text)}</p>\`;
`,
      },
      {
        file: "index.ts",
        find: `export class CodeBlock implements DocNode {
  constructor(readonly code: string) {}

  toHtml(): string {
`,
        replace: `export class CodeBlock implements DocNode {
  constructor(readonly code: string) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitCodeBlock(this);
  }

  toHtml(): string {
`,
      },
      {
        file: "index.ts",
        find: `export const codeBlock = (code: string) => new CodeBlock(code);

export const toHtml = (node: DocNode): string => node.toHtml(1);
export const wordCount = (node: DocNode): number => node.wordCount();
`,
        replace: `export const codeBlock = (code: string) => new CodeBlock(code);

export const toHtml = (node: DocNode): string => node.accept({ visitSection: (n) => n.toHtml(1), visitParagraph: (n) => n.toHtml(), visitCodeBlock: (n) => n.toHtml() });
export const wordCount = (node: DocNode): number => node.accept({ visitSection: (n) => n.wordCount(), visitParagraph: (n) => n.wordCount(), visitCodeBlock: (n) => n.wordCount() });
`,
      },
    ],
  },
  {
    title: "Only the root is asked to `accept`, and `instanceof` sorts its children",
    refusedBy: "`toHtml` and `wordCount` are visitors too: they reach every node through `accept`.",
    from: "solution",
    edits: [
      { file: "word-counter.ts", find: "import type { Paragraph,", replace: "import { Paragraph," },
      {
        file: "word-counter.ts",
        find: "sum + child.accept(this)",
        replace:
          "sum + (child instanceof Section ? this.visitSection(child) : child instanceof Paragraph ? this.visitParagraph(child) : 0)",
      },
    ],
  },
] satisfies Shortcut[];

import { countWords, escapeHtml } from "../refactored/text.ts";

export type DocNode =
  | { readonly kind: "section"; readonly title: string; readonly children: readonly DocNode[] }
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "codeBlock"; readonly code: string };

export function toHtml(node: DocNode): string {
  return render(node, 1);
}

function render(node: DocNode, level: number): string {
  switch (node.kind) {
    case "section": {
      const tag = `h${Math.min(level, 6)}`;
      const body = node.children.map((child) => render(child, level + 1)).join("");
      return `<section><${tag}>${escapeHtml(node.title)}</${tag}>${body}</section>`;
    }
    case "paragraph":
      return `<p>${escapeHtml(node.text)}</p>`;
    case "codeBlock":
      return `<pre><code>${escapeHtml(node.code)}</code></pre>`;
    default:
      return unknownNode(node);
  }
}

export function wordCount(node: DocNode): number {
  switch (node.kind) {
    case "section":
      return node.children.reduce((sum, child) => sum + wordCount(child), countWords(node.title));
    case "paragraph":
      return countWords(node.text);
    case "codeBlock":
      return 0;
    default:
      return unknownNode(node);
  }
}

type NodeOf<Kind> = Extract<DocNode, { kind: Kind }>;

export interface Visitor<Result> {
  visitSection(section: NodeOf<"section">): Result;
  visitParagraph(paragraph: NodeOf<"paragraph">): Result;
  visitCodeBlock(codeBlock: NodeOf<"codeBlock">): Result;
}

/** Every node's `accept` in one switch, for callers who prefer to write a visitor. */
export function visit<Result>(node: DocNode, visitor: Visitor<Result>): Result {
  switch (node.kind) {
    case "section":
      return visitor.visitSection(node);
    case "paragraph":
      return visitor.visitParagraph(node);
    case "codeBlock":
      return visitor.visitCodeBlock(node);
    default:
      return unknownNode(node);
  }
}

/** A call compiles only when every kind has had its case. Stored JSON can still get here. */
export function unknownNode(node: never): never {
  throw new TypeError(`Unknown node ${JSON.stringify(node)}. Add its kind to DocNode.`);
}

import { type DocNode, unknownNode } from "../src/idiomatic/index.ts";
import type { Visitor } from "../src/refactored/index.ts";

// What a fourth kind of node costs: every operation written for three stops compiling.
interface Image {
  readonly kind: "image";
}

declare const writtenForThree: Visitor<string>;
// @ts-expect-error -- it has no visitImage.
export const visitor: Visitor<string> & { visitImage(image: Image): string } = writtenForThree;

export function isProse(node: DocNode | Image): boolean {
  switch (node.kind) {
    case "section":
    case "paragraph":
      return true;
    case "codeBlock":
      return false;
    default:
      // @ts-expect-error -- an image gets this far.
      return unknownNode(node);
  }
}

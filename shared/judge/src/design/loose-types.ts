import type { Node } from "@babel/types";
import type { Piece } from "../code/module.ts";
import type { Program } from "../code/program.ts";
import { isFunction, nameOf, walk } from "../code/syntax.ts";

/** An `any` inside one of these leaves a type that still says a lot, as in `Visitor<any>`. */
const SAYS_ENOUGH =
  /^(TS(Function|Constructor|Conditional|Mapped)Type|TSTypeParameter.*|TSTypeLiteral|RestElement)$/;

/** "any" or "Function", if a parameter of the function is one, a list of one, or an alias of one. */
export function looseTypeIn({ node }: Piece, program: Program): string | undefined {
  const found: string[] = [];
  const toRead = new Set<Node>(isFunction(node) ? node.params : []);
  for (const root of toRead) {
    walk(root, (part) => {
      const name = part.type === "TSTypeReference" ? nameOf(part.typeName) : undefined;
      if (part.type === "TSAnyKeyword") found.push("any");
      if (name === "Function") found.push(name);
      for (const { node: declared } of name ? program.named(name) : []) {
        if (declared.type === "TSTypeAliasDeclaration") toRead.add(declared.typeAnnotation);
      }
      return !SAYS_ENOUGH.test(part.type);
    });
  }
  return found[0];
}

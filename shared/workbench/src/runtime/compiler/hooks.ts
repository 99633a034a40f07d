// A browser tells a worker neither where an `await` resumes nor how much memory is in use, so the
// code is made to tell. Each hook returns the value that it is given.
import type MagicString from "magic-string";
import ts from "typescript-6";
import { HOOKS } from "./protocol.ts";
import { walk } from "./syntax.ts";

export function addHooks(tree: ts.SourceFile, edits: MagicString): void {
  const wrap = (node: ts.Node, hook: string) =>
    edits.prependRight(node.getStart(), `${hook}(`).appendLeft(node.end, ")");

  walk(tree, (node) => {
    if (ts.isAwaitExpression(node)) wrap(node.expression, HOOKS.await);
    if (ts.isForOfStatement(node) && node.awaitModifier) wrap(node.expression, HOOKS.forAwait);
    if (!ts.isBinaryExpression(node)) return;

    const { left, operatorToken, right } = node;
    const isAssignment = operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const isStore =
      isAssignment &&
      !isDefaultInPattern(node) &&
      ts.isElementAccessExpression(left) &&
      left.expression.kind !== ts.SyntaxKind.SuperKeyword;
    if (isStore) wrap(left.expression, HOOKS.writeTo);
    // Such as `text += line` and `all = [...all, item]`.
    const isGrowth = isAssignment
      ? ts.isExpressionStatement(node.parent) && right.getText().includes(left.getText())
      : operatorToken.kind === ts.SyntaxKind.PlusEqualsToken;
    if (isStore || isGrowth) wrap(node, HOOKS.assigned);
  });
}

/** In `[pair[0] = 1] = other`, the inner `=` is no expression, and cannot be wrapped. */
function isDefaultInPattern({ parent }: ts.BinaryExpression): boolean {
  return ts.isArrayLiteralExpression(parent) || ts.isPropertyAssignment(parent);
}

// A browser tells a worker neither where an `await` resumes nor how much memory is in use, so the
// code is made to tell. Each hook returns the value that it is given, or one that serves alike.
import type MagicString from "magic-string";
import ts from "typescript-6";
import { HOOKS } from "./protocol.ts";
import { walk } from "./syntax.ts";

export function addHooks(tree: ts.SourceFile, edits: MagicString): void {
  const wrap = (node: ts.Node, hook: string, more = "") =>
    edits.prependRight(node.getStart(), `${hook}(`).appendLeft(node.end, `${more})`);

  walk(tree, (node) => {
    if (ts.isAwaitExpression(node)) wrap(node.expression, HOOKS.await);
    if (ts.isForOfStatement(node) && node.awaitModifier) wrap(node.expression, HOOKS.forAwait);
    if (ts.isSpreadElement(node) && ts.isArrayLiteralExpression(node.parent) && !isTarget(node)) {
      wrap(node.expression, HOOKS.spread, `,${JSON.stringify(node.expression.getText())}`);
    }
    if (!ts.isBinaryExpression(node)) return;

    const { left, operatorToken, right } = node;
    const isAssignment = operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const isStore =
      isAssignment &&
      !isTarget(node) &&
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

/** Whether it is part of a pattern such as `[pair[0] = 1, ...rest]`, where no call may stand. */
function isTarget(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  const isInLiteral =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isSpreadElement(parent);
  return isInLiteral && isTarget(parent);
}

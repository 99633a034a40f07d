import { parse, type ParserPlugin } from "@babel/parser";
import type { File, Node } from "@babel/types";

export interface Parsed {
  readonly path: string;
  readonly text: string;
  readonly tree: File;
}

const MOST_KEPT = 300;
const kept = new Map<string, Parsed | undefined>();

/** Undefined if it does not parse. A save changes one file, so the others are remembered. */
export function parseFile(path: string, text: string): Parsed | undefined {
  const key = `${path}\n${text}`;
  const parsed = kept.has(key) ? kept.get(key) : parseAfresh(path, text);
  kept.delete(key);
  kept.set(key, parsed);
  const [oldest = ""] = kept.keys();
  if (kept.size > MOST_KEPT) kept.delete(oldest);
  return parsed;
}

function parseAfresh(path: string, text: string): Parsed | undefined {
  const plugins: ParserPlugin[] = [
    "typescript",
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
  ];
  try {
    const tree = parse(text, {
      sourceType: "module",
      plugins: path.endsWith("x") ? [...plugins, "jsx"] : plugins,
      // What is an error is for the type checker to say.
      errorRecovery: true,
      attachComment: false,
      createParenthesizedExpressions: true,
      createImportExpressions: true,
    });
    return { path, text, tree };
  } catch {
    return undefined;
  }
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isNode);
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value && "loc" in value;
}

/** Parents first. Return false to pass over a node's children. */
export function walk(node: Node, visit: (node: Node, parent?: Node) => unknown, parent?: Node) {
  if (visit(node, parent) === false) return;
  for (const child of childrenOf(node)) walk(child, visit, node);
}

export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;
export const lineOf = (node: Node): number => node.loc?.start.line ?? 1;

export function isFunction(node: Node) {
  return (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression" ||
    node.type === "ObjectMethod" ||
    node.type === "ClassMethod" ||
    node.type === "ClassPrivateMethod"
  );
}

const TYPE_ONLY =
  /^TS(TypeAnnotation|TypeParameter\w*|(Interface|TypeAlias)Declaration|Declare\w+|IndexSignature|ExpressionWithTypeArguments|\w+Keyword|\w+Type|Type(Reference|Literal|Query|Operator))$/;

/** True for syntax that is gone by the time the code runs. */
export function isTypeOnly(node: Node): boolean {
  return TYPE_ONLY.test(node.type);
}

/** The name in `x`, `#x` or `"x"`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "PrivateName") return `#${node.id.name}`;
  return node?.type === "StringLiteral" ? node.value : undefined;
}

/** The variables that a parameter or the left side of a declaration binds. */
export function boundBy(node: Node | null | undefined): string[] {
  if (node?.type === "Identifier") return [node.name];
  if (node?.type === "ObjectPattern") return node.properties.flatMap(boundBy);
  if (node?.type === "ArrayPattern") return node.elements.flatMap(boundBy);
  if (node?.type === "ObjectProperty") return boundBy(node.value);
  if (node?.type === "AssignmentPattern") return boundBy(node.left);
  if (node?.type === "RestElement") return boundBy(node.argument);
  return node?.type === "TSParameterProperty" ? boundBy(node.parameter) : [];
}

// Makes a second copy of the code that says which of its functions run. The tests never use it.
import type { Node } from "@babel/types";
import type { Piece } from "../code/module.ts";
import { childrenOf, endOf, isFunction, type Parsed, startOf } from "../code/syntax.ts";

export interface Traced {
  readonly text: string;
  /** By the id that the copy reports. */
  readonly functions: ReadonlyMap<string, Piece>;
}

const made = new WeakMap<Parsed, Traced>();

export function traced(file: Parsed): Traced {
  const result = made.get(file) ?? instrument(file);
  made.set(file, result);
  return result;
}

/**
 * Each function begins with `__kata.enter(id)`. Each call ends with `...__kata.from(id)`, which adds
 * no argument and is the last thing to happen before the call, so a spy knows who called it.
 */
function instrument(file: Parsed): Traced {
  const functions = new Map<string, Piece>();
  const inserts: [offset: number, text: string][] = [];

  function visit(node: Node, owner: string): void {
    const visitChildren = (id: string) => childrenOf(node).forEach((child) => visit(child, id));
    if (isFunction(node)) {
      const name = `${file.path}#${functions.size}`;
      functions.set(name, { file, node });
      const id = JSON.stringify(name);
      const isBlock = node.body.type === "BlockStatement";
      if (isBlock) inserts.push([startOf(node.body) + 1, `__kata.enter(${id});`]);
      else inserts.push([startOf(node.body), `(__kata.enter(${id}),`]);
      visitChildren(id);
      if (!isBlock) inserts.push([endOf(node.body), ")"]);
      return;
    }
    visitChildren(owner);
    if (!("callee" in node && "arguments" in node)) return;
    const last = node.arguments.at(-1);
    const mark = `...__kata.from(${owner})`;
    // `new Thing` may have no brackets.
    const hasBrackets = childrenOf(node).every((child) => endOf(child) < endOf(node));
    if (last) inserts.push([endOf(last), `,${mark}`]);
    else if (hasBrackets) inserts.push([endOf(node) - 1, mark]);
  }
  visit(file.tree.program, '""');

  let text = "";
  let copied = 0;
  for (const [offset, insert] of inserts.toSorted(([a], [b]) => a - b)) {
    text += file.text.slice(copied, offset) + insert;
    copied = offset;
  }
  return { text: text + file.text.slice(copied), functions };
}

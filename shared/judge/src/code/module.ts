// What one file declares, imports and exports.
import type { Node, Statement } from "@babel/types";
import { boundBy, nameOf, type Parsed } from "./syntax.ts";

/** A stretch of the learner's code. */
export interface Piece {
  readonly file: Parsed;
  readonly node: Node;
}

export interface Declaration extends Piece {
  /** "" for a statement that declares nothing. */
  readonly name: string;
  readonly isType: boolean;
}

/** A name in this file or, with `from`, in another. "*" is all of that file. */
export interface Link {
  readonly name: string;
  readonly from?: string;
  readonly isType?: boolean;
}

export interface Module {
  readonly declarations: readonly Declaration[];
  readonly imports: ReadonlyMap<string, Link>;
  readonly exports: ReadonlyMap<string, Link>;
  /** From `export * from`. */
  readonly stars: readonly Link[];
  /** Every file that it names. */
  readonly loads: readonly string[];
}

export function moduleOf(file: Parsed): Module {
  const declarations: Declaration[] = [];
  const imports = new Map<string, Link>();
  const exports = new Map<string, Link>();
  const stars: Link[] = [];
  const loads: string[] = [];

  for (const node of file.tree.program.body) {
    const from = "source" in node ? node.source?.value : undefined;
    if (from !== undefined) loads.push(from);

    if (node.type === "ImportDeclaration") {
      for (const one of node.specifiers) {
        const whole = one.type === "ImportDefaultSpecifier" ? "default" : "*";
        const name = ("imported" in one && nameOf(one.imported)) || whole;
        imports.set(one.local.name, { name, from });
      }
    } else if (node.type === "ExportAllDeclaration") {
      stars.push({ name: "*", from, isType: node.exportKind === "type" });
    } else if (node.type === "ExportDefaultDeclaration") {
      const name = ("id" in node.declaration && nameOf(node.declaration.id)) || "default";
      declarations.push({ file, node: node.declaration, name, isType: false });
      exports.set("default", { name });
    } else if (node.type === "ExportNamedDeclaration") {
      const declared = node.declaration ? declaredBy(file, node.declaration) : [];
      declarations.push(...declared);
      for (const { name } of declared) exports.set(name, { name });
      for (const one of node.specifiers) {
        const name = "local" in one ? one.local.name : "*";
        const isType = [node, one].some((it) => "exportKind" in it && it.exportKind === "type");
        const exported = nameOf(one.exported) ?? "";
        // A type may share its name with a value, and the value is what runs.
        if (!isType || !exports.has(exported)) exports.set(exported, { name, from, isType });
      }
    } else {
      declarations.push(...declaredBy(file, node));
    }
  }
  return { declarations, imports, exports, stars, loads };
}

function declaredBy(file: Parsed, node: Statement): Declaration[] {
  if (node.type === "VariableDeclaration") {
    return node.declarations.flatMap((one) =>
      boundBy(one.id).map((name) => ({ file, node: one, name, isType: false })),
    );
  }
  const isType = /^TS(Interface|TypeAlias)Declaration$/.test(node.type);
  return [{ file, node, name: ("id" in node && nameOf(node.id)) || "", isType }];
}

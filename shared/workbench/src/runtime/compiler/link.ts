// Rewrites imports and exports as Vite does for the command, whose own rewriter is native code.
// So cycles, live bindings and the words of an error come out the same in both.
import type MagicString from "magic-string";
import ts from "typescript-6";
import { namesIn, referencesToImports, walk } from "./syntax.ts";

const DEFAULT = "__vite_ssr_export_default__";

export function link(tree: ts.SourceFile, edits: MagicString): void {
  let imports = 0;
  let hoistedUpTo = 0;
  /** The expression that stands for each imported name. */
  const imported = new Map<string, string>();
  const exported = new Map<string, string>();

  function load(statement: ts.Statement, specifier: ts.Expression): string {
    const module = `__vite_ssr_import_${imports++}__`;
    const [start, { end }] = [statement.getStart(), statement];
    edits.update(
      start,
      end,
      `const ${module} = await __vite_ssr_import__(${specifier.getText()});`,
    );
    // Imports run before all else, wherever they were written.
    if (start === hoistedUpTo) hoistedUpTo = end;
    else edits.move(start, end, hoistedUpTo);
    return module;
  }

  function linkImport(statement: ts.ImportDeclaration): void {
    const module = load(statement, statement.moduleSpecifier);
    const { name, namedBindings: named } = statement.importClause ?? {};
    if (name) imported.set(name.text, `${module}.default`);
    if (!named) return;
    if (ts.isNamespaceImport(named)) imported.set(named.name.text, module);
    else for (const one of named.elements) imported.set(one.name.text, memberOf(module, one));
  }

  function linkExportList(statement: ts.ExportDeclaration): void {
    const { moduleSpecifier, exportClause: list } = statement;
    const module = moduleSpecifier && load(statement, moduleSpecifier);
    if (!module) edits.update(statement.getStart(), statement.end, ";");
    if (!list) edits.appendLeft(statement.end, `__vite_ssr_exportAll__(${module});`);
    else if (ts.isNamespaceExport(list)) exported.set(list.name.text, module ?? "");
    else {
      for (const one of list.elements) {
        exported.set(one.name.text, module ? memberOf(module, one) : sourceOf(one).text);
      }
    }
  }

  function linkDeclaration(statement: ts.Statement & ts.HasModifiers): void {
    const [first, second] = ts.getModifiers(statement) ?? [];
    if (first?.kind !== ts.SyntaxKind.ExportKeyword) return;
    const names = namesIn(statement);
    const isDefault = second?.kind === ts.SyntaxKind.DefaultKeyword;
    if (isDefault) exported.set("default", names[0] ?? DEFAULT);
    else for (const name of names) exported.set(name, name);
    const isNameless = isDefault && names.length === 0;
    const end = isDefault ? second.end : first.end;
    edits.update(first.getStart(), end, isNameless ? `const ${DEFAULT} =` : " ");
    if (isNameless) edits.appendLeft(statement.end, ";");
  }

  for (const statement of tree.statements) {
    if (ts.isImportDeclaration(statement)) linkImport(statement);
    else if (ts.isExportDeclaration(statement)) linkExportList(statement);
    else if (ts.isExportAssignment(statement)) {
      edits.update(statement.getStart(), statement.expression.pos, `const ${DEFAULT} =`);
      exported.set("default", DEFAULT);
    } else if (ts.canHaveModifiers(statement)) linkDeclaration(statement);
  }

  const replace = (node: ts.Node, text: string) => edits.update(node.getStart(), node.end, text);
  for (const name of referencesToImports(tree, new Set(imported.keys()))) {
    replace(name, inPlaceOf(name, imported.get(name.text) ?? ""));
  }
  walk(tree, (node) => {
    if (node.kind === ts.SyntaxKind.ImportKeyword) replace(node, "__vite_ssr_dynamic_import__");
    if (ts.isMetaProperty(node) && node.name.text === "meta") {
      replace(node, "__vite_ssr_import_meta__");
    }
  });

  // Exports come first, so that a module in a cycle can already call this one's functions.
  const getters = [...exported].map(([name, local]) => {
    const getter = `() => { try { return ${imported.get(local) ?? local} } catch {} }`;
    return `__vite_ssr_exportName__(${JSON.stringify(name)}, ${getter});`;
  });
  edits.prepend(getters.join(""));
}

function sourceOf({ propertyName, name }: ts.ImportOrExportSpecifier): ts.ModuleExportName {
  return propertyName ?? name;
}

function memberOf(module: string, specifier: ts.ImportOrExportSpecifier): string {
  const name = sourceOf(specifier);
  return ts.isIdentifier(name) ? `${module}.${name.text}` : `${module}[${name.getText()}]`;
}

function inPlaceOf(name: ts.Identifier, member: string): string {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    return `${name.text}: ${member}`;
  }
  // An imported function is called with no `this`.
  const isCalled = ts.isCallExpression(parent) && parent.expression === name;
  return isCalled ? `(0,${member})` : member;
}

import ts from "typescript-6";

/** Children first. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  node.forEachChild((child) => walk(child, visit));
  visit(node);
}

/** What a statement, or a part of one, declares. */
export function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return node.elements.flatMap(namesIn);
  }
  const isNamed =
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node);
  return isNamed && node.name ? namesIn(node.name) : [];
}

/** The places where one of `names` means the import, and not a property or an inner variable. */
export function referencesToImports(tree: ts.SourceFile, names: ReadonlySet<string>) {
  const candidates: ts.Identifier[] = [];
  for (const statement of tree.statements) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) continue;
    walk(statement, (node) => {
      if (ts.isIdentifier(node) && names.has(node.text) && isUse(node)) candidates.push(node);
    });
  }
  if (candidates.length === 0) return [];

  const checker = checkerOf(tree);
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
  return candidates.filter((name) =>
    checker
      .resolveName(name.text, name, meaning, true)
      ?.declarations?.some((declared) => ts.findAncestor(declared, ts.isImportDeclaration)),
  );
}

function isUse(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return ["name", "propertyName", "label"].every((key) => Reflect.get(parent, key) !== name);
}

function checkerOf(tree: ts.SourceFile): ts.TypeChecker {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  return ts
    .createProgram([tree.fileName], options, {
      getSourceFile: () => tree,
      fileExists: () => false,
      readFile: () => undefined,
      writeFile: () => {},
      getDefaultLibFileName: () => "",
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
    })
    .getTypeChecker();
}

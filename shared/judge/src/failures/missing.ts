// "undefined is not a function" is true, and no help. These name what has yet to be written.
import type { Files } from "@pattern-katas/lesson/model";
import { Program } from "../code/program.ts";
import { nameOf, parseFile, walk } from "../code/syntax.ts";
import { listOf } from "../failure.ts";

/** The values that our solution exports and the tests take, and that this code does not export. */
export function missingExports(program: Program, solution: Files): string[] {
  if (program.unread.length > 0) return [];
  const own = program.exports();
  const absent = [...new Program(solution).exports()]
    .filter(([name, { isType }]) => !isType && own.get(name)?.isType !== false)
    .map(([name]) => name);
  if (absent.length === 0) return [];
  const taken = namesTaken(solution);
  return [...taken].filter((name) => absent.includes(name));
}

export function describeMissingExports(names: readonly string[], program: Program): string {
  const list = listOf(
    names.map((name) => `\`${name}\``),
    "or",
  );
  const [written] = names.flatMap((name) => program.named(name)).filter(({ isType }) => !isType);
  const advice = written
    ? `\`${written.name}\` is in ${written.file.path}: export it from there as a value, and from the index.`
    : `Add ${names.length > 1 ? "them" : "it"}, as the brief describes.`;
  const isInIndex = written?.file.path === "src/index.ts";
  return `\`src/index.ts\` does not export ${list}. ${isInIndex ? `Put \`export\` before \`${written.name}\`.` : advice}`;
}

/** The receiver and the method, if the message is about calling a method that is not there. */
export function missingMethodIn(message: string): { owner: string; method: string } | undefined {
  const found = /\??\.([\w$]+) is not a function/.exec(message);
  const method = found?.[1];
  if (!found || method === undefined) return undefined;
  const words = message.slice(0, found.index).split(/[\s'"]/);
  return { owner: words.at(-1) ?? "", method };
}

export function describeMissingMethod({
  owner,
  method,
}: {
  owner: string;
  method: string;
}): string {
  const isNamed = /^[\w$.]+$/.test(owner.replaceAll("(...)", ""));
  const subject = isNamed ? `\`${owner.replaceAll("(...)", "(…)")}\`` : "The object";
  return `${subject} has no method \`${method}\`. Add it, as the brief describes.`;
}

/** Imported, destructured or read from `code`: the ways in which tests reach the exports. */
function namesTaken(files: Files): Set<string> {
  const names = new Set<string>();
  for (const [path, text] of files) {
    const tree = path.startsWith("test/") ? parseFile(path, text)?.tree : undefined;
    if (!tree) continue;
    walk(tree.program, (node, parent) => {
      const isDestructured = node.type === "ObjectProperty" && parent?.type === "ObjectPattern";
      const isRead = node.type === "MemberExpression" && node.object.type === "Identifier";
      if (node.type === "ImportDeclaration" && node.source.value.includes("/src/")) {
        for (const one of node.specifiers)
          if ("imported" in one) names.add(nameOf(one.imported) ?? "");
      }
      if (isDestructured) names.add(nameOf(node.key) ?? "");
      if (isRead) names.add(nameOf(node.property) ?? "");
    });
  }
  return names;
}

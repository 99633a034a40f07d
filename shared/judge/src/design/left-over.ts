import type { Files } from "@pattern-katas/lesson/model";
import type { Piece } from "../code/module.ts";
import { plainText } from "../code/plain-text.ts";
import type { Program } from "../code/program.ts";
import { nameOf, type Parsed, walk } from "../code/syntax.ts";

export interface Unused extends Piece {
  readonly name: string;
}

/** In characters of plain text. A stray constant or one-line helper is not worth a refusal. */
const LEAST_SIZE = 90;
const RUN = 16;

/** Top-level code that nothing reaches, and private methods that nothing names. */
export function unusedIn(program: Program): Unused[] {
  const unused: Unused[] = program.unreached().filter(({ name, isType }) => name && !isType);
  for (const file of program.files) {
    const whole = plainText({ file, node: file.tree.program });
    walk(file.tree.program, (node) => {
      const isPrivate = node.type === "ClassMethod" && node.accessibility === "private";
      if (node.type !== "ClassPrivateMethod" && !isPrivate) return;
      const name = nameOf(node.key);
      if (name && name !== "constructor" && whole.split(name).length === 2) {
        unused.push({ file, node, name });
      }
    });
  }
  return unused;
}

/** The unused code that is, for the most part, code that was in use when the step began. */
export function leftOverIn(program: Program, start: Program): Unused[] {
  const unused = unusedIn(program);
  if (unused.length === 0) return [];
  const old = [...start.declarations].map(plainText).join("\n");
  const givenUnused = unusedIn(start).map(({ name }) => name);

  return unused.filter((piece) => {
    const text = plainText(piece);
    if (text.length < LEAST_SIZE || givenUnused.includes(piece.name)) return false;
    const runs = text.match(new RegExp(`.{${RUN}}`, "gs")) ?? [];
    return runs.filter((run) => old.includes(run)).length > runs.length / 2;
  });
}

/**
 * The given files that are as they were given, and that nothing uses any more. Code that was
 * written afresh around them is sound, so rules look past them and a remark points them out.
 */
export function setAsideIn(program: Program, start: Files): ReadonlySet<Parsed> {
  const untouched = program.files.filter(({ path, text }) => start.get(path) === text);
  const unreached = new Set(untouched.length > 0 ? program.unreached() : []);
  const used = program.declarations.filter((it) => !unreached.has(it)).map(({ file }) => file);
  return new Set(untouched.filter((file) => !used.includes(file)));
}

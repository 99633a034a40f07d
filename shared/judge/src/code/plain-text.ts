// Code as a rule searches it: no comments, no types, no imports, and one spelling for every layout.
import type { Place } from "../runner.ts";
import type { Piece } from "./module.ts";
import { endOf, isTypeOnly, type Parsed, startOf, walk } from "./syntax.ts";

interface Plain {
  readonly text: string;
  /** For each character, its offset in the file. */
  readonly offsets: readonly number[];
}

const made = new WeakMap<Parsed, Plain>();

export function plainText(piece: Piece): string {
  return plainOf(piece).text;
}

/** Where the pattern matches. A space in it also matches no space, so it can be written as code is. */
export function search(pattern: RegExp, pieces: readonly Piece[]): Place[] {
  const source = pattern.source.replace(/\\.|\[(?:\\.|[^\]])*\]| [*+?]?/g, (part) =>
    part.startsWith(" ") ? " ?" : part,
  );
  const relaxed = new RegExp(source, `${pattern.flags.replace(/[gy]/g, "")}g`);
  // One piece may lie inside another, and a match counts once.
  const found = new Map<string, Place>();
  for (const piece of pieces) {
    const { text, offsets } = plainOf(piece);
    const { path, text: original } = piece.file;
    for (const { index } of text.matchAll(relaxed)) {
      const line = original.slice(0, offsets[index]).split("\n").length;
      found.set(`${path} ${offsets[index]}`, { file: path, line });
    }
  }
  return [...found.values()];
}

function plainOf({ file, node }: Piece): Plain {
  const whole = made.get(file) ?? flatten(file);
  made.set(file, whole);
  const from = whole.offsets.findIndex((offset) => offset >= startOf(node));
  const to = whole.offsets.findLastIndex((offset) => offset < endOf(node)) + 1;
  if (from === -1) return { text: "", offsets: [] };
  return { text: whole.text.slice(from, to), offsets: whole.offsets.slice(from, to) };
}

function flatten({ text, tree }: Parsed): Plain {
  const chars = text.split("");
  const isLiteral = new Uint8Array(text.length);
  const blank = (from: number, to: number) => chars.fill(" ", from, to);

  for (const { start = 0, end = 0 } of tree.comments ?? []) blank(start, end);
  walk(tree.program, (node) => {
    const [start, end] = [startOf(node), endOf(node)];
    if (isTypeOnly(node) || node.type === "ImportDeclaration" || isExportList(node)) {
      blank(start, end);
      return false;
    }
    if (/^(StringLiteral|TemplateElement|RegExpLiteral)$/.test(node.type)) {
      isLiteral.fill(1, start, end);
    }
    if (node.type === "StringLiteral") chars[start] = chars[end - 1] = '"';
    if (/^TS(As|Satisfies|NonNull)Expression$/.test(node.type) && "expression" in node) {
      if (typeof node.expression === "object") blank(endOf(node.expression), end);
    }
    return true;
  });

  const kept: string[] = [];
  const offsets: number[] = [];
  let isAfterGap = false;
  for (const [offset, char] of chars.entries()) {
    const isCode = !isLiteral[offset];
    if (isCode && /\s/.test(char)) {
      isAfterGap = true;
      continue;
    }
    // `a?.b` reads as `a.b`, `a?.()` as `a()`, and a list may end in a comma.
    const ahead = text.slice(offset, offset + 3);
    if (isCode && /^\?\.\D/.test(ahead)) {
      if (/[([]$/.test(ahead)) chars[offset + 1] = " ";
      continue;
    }
    if (isCode && /[)\]}]/.test(char) && kept.at(-1) === "," && !isLiteral[offsets.at(-1) ?? 0]) {
      kept.pop();
      offsets.pop();
    }
    if (isAfterGap && /[\w$#]/.test(char) && /[\w$]/.test(kept.at(-1) ?? "")) {
      kept.push(" ");
      offsets.push(offset - 1);
    }
    isAfterGap = false;
    kept.push(char);
    offsets.push(offset);
  }
  return { text: kept.join(""), offsets };
}

function isExportList(node: Piece["node"]): boolean {
  if (node.type === "ExportAllDeclaration") return true;
  return (
    node.type === "ExportNamedDeclaration" && (!node.declaration || isTypeOnly(node.declaration))
  );
}

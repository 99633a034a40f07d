import { stripVTControlCharacters } from "node:util";
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { paint, width, wrap } from "./text.ts";

export function renderMarkdown(markdown: string): string {
  return renderBlocks(Lexer.lex(markdown), 0).join("\n\n");
}

export function renderInline(text: string): string {
  return renderSpans(Lexer.lexInline(text));
}

/** Only an extension makes tokens of other types, and none is in use. */
// oxlint-disable-next-line typescript/no-unsafe-type-assertion
const known = (tokens: readonly Token[] = []) => tokens as readonly MarkedToken[];

/** `indent` is the room that the lists and quotes around these blocks will take. */
function renderBlocks(tokens: readonly Token[], indent: number): string[] {
  const fitted = (text: string) => wrap(text, "", indent);
  return known(tokens).flatMap((token): string[] => {
    if (token.type === "space" || token.type === "def") return [];
    if (token.type === "html" && token.text.startsWith("<!--")) return [];
    if (token.type === "code") return [paint("cyan", token.text.replace(/^/gm, "    "))];
    if (token.type === "heading") return [fitted(paint("bold", renderSpans(token.tokens)))];
    if (token.type === "hr") return [paint("dim", "─".repeat(20))];
    if (token.type === "list") return [renderList(token, indent)];
    if (token.type === "table") return [renderTable(token, indent)];
    if (token.type === "blockquote") {
      const quoted = renderBlocks(token.tokens, indent + 2).join("\n\n");
      return [quoted.replace(/^/gm, paint("dim", "│ "))];
    }
    return [fitted(renderSpans([token]))];
  });
}

function renderList({ items, ordered, start }: Tokens.List, indent: number): string {
  const rendered = items.map(({ tokens, loose }, index) => {
    const marker = ordered ? `${Number(start) + index}. ` : "• ";
    const body = renderBlocks(tokens, indent + marker.length).join(loose ? "\n\n" : "\n");
    return marker + body.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
  });
  return rendered.join("\n");
}

/** In columns if it fits the window, and otherwise one row after another. */
function renderTable({ header, rows }: Tokens.Table, indent: number): string {
  const titles = header.map(({ tokens }) => paint("bold", renderSpans(tokens)));
  const body = rows.map((row) => row.map(({ tokens }) => renderSpans(tokens)));
  const lengthOf = (cell = "") => stripVTControlCharacters(cell).length;
  const widths = titles.map((_, at) =>
    Math.max(...[titles, ...body].map((row) => lengthOf(row[at]))),
  );

  if (widths.reduce((sum, it) => sum + it + 2, indent - 2) <= width()) {
    const padded = (cell: string, at: number) =>
      cell + " ".repeat((widths[at] ?? 0) - lengthOf(cell));
    return [titles, ...body].map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
  }
  const labelled = (cell: string, at: number) =>
    wrap(
      lengthOf(titles[at]) > 0 ? `${titles[at]}: ${cell}` : cell,
      at === 0 ? "• " : "  ",
      indent,
    );
  return body.flatMap((row) => row.map(labelled)).join("\n");
}

function renderSpans(tokens: readonly Token[] | undefined): string {
  return known(tokens).map(renderSpan).join("");
}

function renderSpan(token: MarkedToken): string {
  if (token.type === "br") return "\n";
  if (token.type === "strong") return paint("bold", renderSpans(token.tokens));
  if (token.type === "em") return paint("italic", renderSpans(token.tokens));
  if (token.type === "codespan") {
    // With no colour to mark it, code keeps its backticks.
    const painted = paint("cyan", token.text);
    return painted === token.text ? `\`${token.text}\`` : painted;
  }
  if ("tokens" in token && token.tokens) return renderSpans(token.tokens);
  return ("text" in token ? token.text : token.raw).replace(/\s*\n\s*/g, " ");
}

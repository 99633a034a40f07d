import MarkdownIt, { type Token } from "markdown-it";
import { SiteError } from "../error.ts";
import { allowedHtml } from "./allowed-html.ts";
import { codeBlock } from "./code.ts";
import { diagram } from "./diagram.ts";
import { permalink, slugOf } from "./heading.ts";
import { Html } from "./html.ts";
import { isOutside, Links } from "./links.ts";
import { quote } from "./quote.ts";

const md = new MarkdownIt({ html: false }).use(allowedHtml);

/** Renders what authors write. Every `file` is given from the repository's root. */
export class Markdown {
  readonly #root: string;
  readonly links: Links;

  constructor(root: string) {
    this.#root = root;
    this.links = new Links(root);
  }

  /** A phrase from a `lesson.ts`, say. */
  inline(text: string, file: string): Html {
    const tokens = md.parseInline(text, {});
    this.#resolveLinks(tokens, file);
    return new Html(md.renderer.render(tokens, md.options, {}));
  }

  /** `blocks` replace the `<!-- generated: name -->` blocks of the same names. */
  render(text: string, file: string, blocks: ReadonlyMap<string, Html> = new Map()): Html {
    const tokens = md.parse(text, {});
    this.#resolveLinks(tokens, file);
    anchorHeadings(tokens);
    labelCells(tokens);

    const kept: Token[] = [];
    let isReplaced = false;
    for (const [at, token] of tokens.entries()) {
      const [kind, what] = markerOf(token);
      if (isReplaced) {
        isReplaced = kind !== "end";
        continue;
      }
      if (token.type === "fence") {
        become(token, fence(token, tokens[at - 1], file));
      } else if (kind === "generated") {
        isReplaced = blocks.has(what);
        become(token, blocks.get(what));
      } else if (kind === "code" && tokens[at + 1]?.type !== "fence") {
        become(token, quote(this.#root, what, file));
      }
      if (token.type !== "comment") kept.push(token);
    }
    return new Html(md.renderer.render(kept, md.options, {}));
  }

  #resolveLinks(tokens: readonly Token[], file: string): void {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === "image") {
        throw new SiteError(`${file} has an image, which the site does not copy. Use a diagram.`);
      }
      const href = token.attrGet("href");
      if (href === null) continue;
      if (isOutside(href)) token.attrSet("rel", "noreferrer");
      else token.attrSet("href", this.links.resolve(md.normalizeLinkText(href), file));
    }
  }
}

function markerOf(token: Token | undefined): [kind: string, what: string] {
  const [kind = "", what = ""] = token?.type === "comment" ? token.content.split(": ") : [];
  return [kind, what];
}

function become(token: Token, markup: Html | undefined): void {
  token.type = "html_block";
  token.content = markup?.source ?? "";
}

function fence({ info, content }: Token, before: Token | undefined, file: string): Html {
  const [language = ""] = info.trim().split(/\s/);
  if (language === "mermaid") return diagram(content, file);
  const [kind, what] = markerOf(before);
  if (kind === "output") return codeBlock(content, language, "What the demo prints");
  return codeBlock(content, language, kind === "code" ? what.split("#")[0] : undefined);
}

function anchorHeadings(tokens: readonly Token[]): void {
  const uses = new Map<string, number>();
  for (const [at, token] of tokens.entries()) {
    const [inline, close] = [tokens[at + 1], tokens[at + 2]];
    if (token.type !== "heading_open" || !inline || !close) continue;
    const title = plainText(inline);
    const slug = slugOf(title);
    const used = uses.get(slug) ?? 0;
    uses.set(slug, used + 1);
    const id = used === 0 ? slug : `${slug}-${used}`;
    token.attrSet("id", id);
    token.attrSet("tabindex", "-1");
    become(close, new Html(`${permalink(id, title).source}</${close.tag}>`));
  }
}

/** On a phone a wide table becomes a list, in which each cell shows its column's name. */
function labelCells(tokens: readonly Token[]): void {
  let table: Token | undefined;
  let columns: string[] = [];
  let cell = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.type === "table_open") {
      [table, columns, cell] = [token, [], 0];
      table.attrSet("tabindex", "0");
    } else if (token.type === "th_open") {
      columns.push(plainText(tokens[at + 1]));
      if (columns.length > 2) table?.attrSet("class", "wide");
    } else if (token.type === "td_open") {
      token.attrSet("data-column", columns[cell++ % columns.length] ?? "");
    }
  }
}

function plainText(inline: Token | undefined): string {
  return (inline?.children ?? []).map(({ content }) => content).join("");
}

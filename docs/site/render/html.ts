/** Markup that is safe to put in a page. A plain string never is. */
export class Html {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Part = Html | string | number | false | undefined | readonly Part[];

/** A template in which every string is escaped. `false` and `undefined` leave nothing. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.map((string, index) => string + sourceOf(parts[index])).join(""));
}

function sourceOf(part: Part): string {
  if (part === false || part === undefined) return "";
  if (part instanceof Html) return part.source;
  return typeof part === "object" ? part.map(sourceOf).join("") : escapeHtml(String(part));
}

export function separated(parts: readonly Part[], separator: string): Html {
  return html`${parts.map((part, index) => [index > 0 && separator, part])}`;
}

export function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** Quotes and angle brackets in text are escaped, so patterns are enough to read our own markup. */
export function attributeValues({ source }: Html, name: string): string[] {
  return [...source.matchAll(new RegExp(`\\s${name}="([^"]*)"`, "g"))].map(([, value = ""]) =>
    textOf(value),
  );
}

export function textOf(source: string): string {
  return source
    .replace(/<\/?(a|code|em|strong|kbd)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&")
    .replace(/\s+/g, " ")
    .trim();
}

/** Links are written from the site's root, and moved under its base path last. */
export function underBase({ source }: Html, base: string): string {
  return source.replace(/ href="\/(?!\/)/g, ` href="${base}`);
}

export type { EmailFactory, Part } from "./email-factory.ts";

export interface Digest {
  readonly title: string;
  readonly posts: readonly { readonly title: string; readonly url: string }[];
  readonly unsubscribeUrl: string;
}

export interface Email {
  readonly contentType: string;
  readonly body: string;
}

type Format = "html" | "text";

export function digestEmail(digest: Digest, format: Format): Email {
  const links = digest.posts.map(({ title, url }) => link(title, webAddress(url), format));
  const parts = [
    heading(digest.title, format),
    ...(links.length > 0 ? [list(links, format)] : []),
    link("Unsubscribe", webAddress(digest.unsubscribeUrl), format),
  ];
  return { contentType: format === "html" ? "text/html" : "text/plain", body: parts.join("\n\n") };
}

function heading(text: string, format: Format): string {
  if (format === "html") return `<h1>${escapeHtml(text)}</h1>`;
  return `== ${oneLine(text)} ==`;
}

function link(label: string, url: string, format: Format): string {
  if (format === "html") return `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`;
  return `${oneLine(label)} <${url}>`;
}

function list(links: readonly string[], format: Format): string {
  if (format === "html") return `<ul>${links.map((item) => `<li>${item}</li>`).join("")}</ul>`;
  return links.map((item) => `* ${item}`).join("\n");
}

function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

// A line break would let a member's title pose as a line of ours, such as the unsubscribe link.
function oneLine(text: string): string {
  return text.replace(/[\n\v\f\r\u0085\u2028\u2029]+/g, " ");
}

function webAddress(url: string): string {
  // Escaping cannot make a javascript: link safe, so the scheme is checked for every format.
  const href = URL.canParse(url) ? new URL(url).href : undefined;
  if (!href?.match(/^https?:/)) {
    throw new RangeError(`Cannot link to "${url}". Use a full http or https address.`);
  }
  return href;
}

import type { Part } from "./email-factory.ts";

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
  const body = parts.map((part) => part.render()).join("\n\n");
  return { contentType: format === "html" ? "text/html" : "text/plain", body };
}

function heading(text: string, format: Format): Part {
  if (format === "html") return { render: () => `<h1>${escapeHtml(text)}</h1>` };
  return { render: () => `== ${oneLine(text)} ==` };
}

function link(label: string, url: string, format: Format): Part {
  if (format === "html")
    return { render: () => `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>` };
  return { render: () => `${oneLine(label)} <${url}>` };
}

function list(links: readonly Part[], format: Format): Part {
  if (format === "html")
    return {
      render: () => `<ul>${links.map((item) => `<li>${item.render()}</li>`).join("")}</ul>`,
    };
  return { render: () => links.map((item) => `* ${item.render()}`).join("\n") };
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

import { type Digest, type Email, webAddress } from "../refactored/digest.ts";
import { escapeHtml } from "../refactored/html.ts";
import { escapeAddress, escapeMarkdown } from "../refactored/markdown.ts";
import { oneLine } from "../refactored/text.ts";

/** Abstract factory: an object of functions. Each family says what its parts are made of. */
export interface Family<Part> {
  heading: (text: string) => Part;
  link: (label: string, url: string) => Part;
  list: (links: Part[]) => Part;
  email: (parts: Part[]) => Email;
}

export function composeDigest<Part>(
  digest: Digest,
  { heading, link, list, email }: Family<Part>,
): Email {
  const links = digest.posts.map(({ title, url }) => link(title, webAddress(url)));
  return email([
    heading(digest.title),
    ...(links.length > 0 ? [list(links)] : []),
    link("Unsubscribe", webAddress(digest.unsubscribeUrl)),
  ]);
}

export const html: Family<string> = {
  heading: (text) => `<h1>${escapeHtml(text)}</h1>`,
  link: (label, url) => `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`,
  list: (links) => `<ul>${links.map((link) => `<li>${link}</li>`).join("")}</ul>`,
  email: (parts) => ({ contentType: "text/html", body: parts.join("\n\n") }),
};

export const plainText: Family<string> = {
  heading: (text) => `== ${oneLine(text)} ==`,
  link: (label, url) => `${oneLine(label)} <${url}>`,
  list: (links) => links.map((link) => `* ${link}`).join("\n"),
  email: (parts) => ({ contentType: "text/plain", body: parts.join("\n\n") }),
};

export const markdown: Family<string> = {
  heading: (text) => `# ${escapeMarkdown(text)}`,
  link: (label, url) => `[${escapeMarkdown(label)}](${escapeAddress(url)})`,
  list: (links) => links.map((link) => `- ${link}`).join("\n"),
  email: (parts) => ({ contentType: "text/markdown", body: parts.join("\n\n") }),
};

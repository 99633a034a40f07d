export interface Digest {
  readonly title: string;
  readonly posts: readonly { readonly title: string; readonly url: string }[];
  readonly unsubscribeUrl: string;
}

export interface Email {
  readonly contentType: string;
  readonly body: string;
}

export interface Part {
  render(): string;
}

export interface Factory {
  readonly contentType: string;
  createHeading(text: string): Part;
  createLink(label: string, url: string): Part;
  createList(links: readonly Part[]): Part;
}

interface Syntax {
  heading(text: string): string;
  link(label: string, url: string): string;
  list(items: string[]): string;
}

function family(contentType: string, syntax: Syntax): Factory {
  return {
    contentType,
    createHeading: (text) => ({ render: () => syntax.heading(text) }),
    createLink: (label, url) => ({ render: () => syntax.link(label, url) }),
    createList: (links) => ({ render: () => syntax.list(links.map((link) => link.render())) }),
  };
}

const families = {
  html: family("text/html", {
    heading: (text) => `<h1>${escapeHtml(text)}</h1>`,
    link: (label, url) => `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`,
    list: (items) => `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`,
  }),
  text: family("text/plain", {
    heading: (text) => `== ${oneLine(text)} ==`,
    link: (label, url) => `${oneLine(label)} <${url}>`,
    list: (items) => items.map((item) => `* ${item}`).join("\n"),
  }),
};

const mdText = (text: string) => oneLine(text).replace(/[\\`*_~#&<>[\]]/g, "\\$&");
const mdUrl = (url: string) => url.replace(/[\\()&]/g, "\\$&");

export const markdownFactory = family("text/markdown", {
  heading: (text) => `# ${mdText(text)}`,
  link: (label, url) => `[${mdText(label)}](${mdUrl(url)})`,
  list: (items) => items.map((item) => `- ${item}`).join("\n"),
});

export function composeDigest(digest: Digest, factory: Factory): Email {
  const links = digest.posts.map(({ title, url }) => factory.createLink(title, webAddress(url)));
  const parts = [factory.createHeading(digest.title)];
  if (links.length > 0) parts.push(factory.createList(links));
  parts.push(factory.createLink("Unsubscribe", webAddress(digest.unsubscribeUrl)));
  return { contentType: factory.contentType, body: parts.map((p) => p.render()).join("\n\n") };
}

export function digestEmail(digest: Digest, format: "html" | "text"): Email {
  return composeDigest(digest, families[format]);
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

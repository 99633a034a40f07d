import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`composeDigest` is pasted beside the old layout",
    refusedBy: "`digestEmail` uses `composeDigest`, so the layout is written once.",
    edits: [
      {
        file: "index.ts",
        append: `
export interface Part {
  render(): string;
}

export interface Factory {
  readonly contentType: string;
  createHeading(text: string): Part;
  createLink(label: string, url: string): Part;
  createList(links: readonly Part[]): Part;
}

export function composeDigest(digest: Digest, factory: Factory): Email {
  const links = digest.posts.map(({ title, url }) => factory.createLink(title, webAddress(url)));
  const parts = [factory.createHeading(digest.title)];
  if (links.length > 0) parts.push(factory.createList(links));
  parts.push(factory.createLink("Unsubscribe", webAddress(digest.unsubscribeUrl)));
  return { contentType: factory.contentType, body: parts.map((p) => p.render()).join("\\n\\n") };
}

const mdText = (text: string) => oneLine(text).replace(/[\\\\\`*_~#&<>[\\]]/g, "\\\\$&");
const mdUrl = (url: string) => url.replace(/[\\\\()&]/g, "\\\\$&");

export const markdownFactory: Factory = {
  contentType: "text/markdown",
  createHeading: (text) => ({ render: () => \`# \${mdText(text)}\` }),
  createLink: (label, url) => ({ render: () => \`[\${mdText(label)}](\${mdUrl(url)})\` }),
  createList: (links) => ({ render: () => links.map((item) => \`- \${item.render()}\`).join("\\n") }),
};
`,
      },
    ],
  },
  {
    title: "One factory forwards to the old branches",
    refusedBy: "Each format has a factory of its own, and no part branches on the format.",
    edits: [
      {
        file: "index.ts",
        find: `export function digestEmail(digest: Digest, format: Format): Email {
  const links = digest.posts.map(({ title, url }) => link(title, webAddress(url), format));
  const parts = [
    heading(digest.title, format),
    ...(links.length > 0 ? [list(links, format)] : []),
    link("Unsubscribe", webAddress(digest.unsubscribeUrl), format),
  ];
  return { contentType: format === "html" ? "text/html" : "text/plain", body: parts.join("\\n\\n") };
}
`,
        replace: `export function digestEmail(digest: Digest, format: Format): Email {
  return composeDigest(digest, {
    contentType: format === "html" ? "text/html" : "text/plain",
    createHeading: (text) => ({ render: () => heading(text, format) }),
    createLink: (label, url) => ({ render: () => link(label, url, format) }),
    createList: (links) => {
      const items = links.map((item) => item.render());
      return { render: () => list(items, format) };
    },
  });
}
`,
      },
      {
        file: "index.ts",
        append: `
export interface Part {
  render(): string;
}

export interface Factory {
  readonly contentType: string;
  createHeading(text: string): Part;
  createLink(label: string, url: string): Part;
  createList(links: readonly Part[]): Part;
}

export function composeDigest(digest: Digest, factory: Factory): Email {
  const links = digest.posts.map(({ title, url }) => factory.createLink(title, webAddress(url)));
  const parts = [factory.createHeading(digest.title)];
  if (links.length > 0) parts.push(factory.createList(links));
  parts.push(factory.createLink("Unsubscribe", webAddress(digest.unsubscribeUrl)));
  return { contentType: factory.contentType, body: parts.map((p) => p.render()).join("\\n\\n") };
}

const mdText = (text: string) => oneLine(text).replace(/[\\\\\`*_~#&<>[\\]]/g, "\\\\$&");
const mdUrl = (url: string) => url.replace(/[\\\\()&]/g, "\\\\$&");

export const markdownFactory: Factory = {
  contentType: "text/markdown",
  createHeading: (text) => ({ render: () => \`# \${mdText(text)}\` }),
  createLink: (label, url) => ({ render: () => \`[\${mdText(label)}](\${mdUrl(url)})\` }),
  createList: (links) => ({ render: () => links.map((item) => \`- \${item.render()}\`).join("\\n") }),
};
`,
      },
    ],
  },
] satisfies Shortcut[];

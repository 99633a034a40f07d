import { composeDigest, html, markdown, plainText } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version takes an object of functions, so a caller's factory is wrapped in one.
const asFamily = (factory) => ({
  heading: (text) => factory.createHeading(text),
  link: (label, url) => factory.createLink(label, url),
  list: (links) => factory.createList(links),
  email: (parts) => ({
    contentType: factory.contentType,
    body: parts.map((part) => part.render()).join("\n\n"),
  }),
});

// And the other way, for a caller who borrows from our Markdown family.
const part = (text) => ({ render: () => text });
const markdownFactory = {
  contentType: markdown.email([]).contentType,
  createHeading: (text) => part(markdown.heading(text)),
  createLink: (label, url) => part(markdown.link(label, url)),
  createList: (links) => part(markdown.list(links.map((link) => link.render()))),
};

const idiomatic = {
  markdownFactory,
  digestEmail: (digest, format) => composeDigest(digest, format === "html" ? html : plainText),
  composeDigest: (digest, factory) =>
    composeDigest(digest, factory === markdownFactory ? markdown : asFamily(factory)),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });

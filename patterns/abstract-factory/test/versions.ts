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

const idiomatic = {
  markdownFactory: markdown,
  digestEmail: (digest, format) => composeDigest(digest, format === "html" ? html : plainText),
  composeDigest: (digest, factory) =>
    composeDigest(digest, factory === markdown ? markdown : asFamily(factory)),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });

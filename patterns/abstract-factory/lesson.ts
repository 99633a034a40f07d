import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Abstract Factory",
  category: "creational",
  order: 2,
  aliases: ["kit"],
  smells: [
    "several functions branch on the same flag and must all agree",
    "a format argument is passed down to everything that makes a part",
  ],
  wishes: ["swap a whole set of matching parts at once", "keep parts of two families from mixing"],
  related: ["factory-method", "builder", "strategy"],
  roles: [
    {
      role: "AbstractFactory",
      playedBy: ["EmailFactory"],
      note: "one method for each kind of part",
    },
    {
      role: "ConcreteFactory",
      playedBy: ["HtmlFactory", "TextFactory", "MarkdownFactory"],
      note: "one for each format",
    },
    { role: "AbstractProduct", playedBy: ["Part"], note: "a heading, link or list" },
    { role: "ConcreteProduct", note: "the objects that a factory returns" },
    { role: "Client", playedBy: ["composeDigest"], note: "knows only the interfaces" },
  ],
  hints: [
    "Draw a grid with heading, link and list down the side and the formats along the top. The code is grouped by row. Is the request a row or a column?",
    "Gather the HTML branches into one object and the text branches into another, with the method names from the brief. The digest code takes one such object in place of `format`.",
    "`composeDigest` checks each address, calls `factory.createLink` for the posts and the footer, passes the posts' links unrendered to `factory.createList`, and renders at the end. `digestEmail` only picks a factory. Markdown is a third one, which escapes in its heading and its link but not in its list.",
  ],
  traps: [
    {
      title: "Parts of two families mix",
      problem:
        "Someone makes the footer with the HTML factory directly, and text readers get a raw `<a>` tag.",
      caughtBy: "writes every part of a text e-mail in plain text",
      edits: [
        {
          file: "digest.ts",
          find: "export interface Digest",
          replace: 'import { HtmlFactory } from "./html.ts";\n\nexport interface Digest',
        },
        {
          file: "digest.ts",
          find: 'factory.createLink("Unsubscribe"',
          replace: 'new HtmlFactory().createLink("Unsubscribe"',
        },
      ],
    },
    {
      title: "One part forgets to escape",
      problem:
        "The interface cannot require escaping. A `]` in a post's title ends the Markdown label, and its author chooses where the link goes.",
      caughtBy: "escapes a Markdown link's label once, inside a list",
      edits: [{ file: "markdown.ts", find: "${escapeMarkdown(label)}", replace: "${label}" }],
    },
    {
      title: "The address is trusted because it parsed",
      problem:
        "`new URL` accepts a quote in a host name and leaves it there. In an `href`, that quote closes the attribute.",
      caughtBy: "escapes an HTML link's address, where even a valid host can hold a quote",
      edits: [{ file: "html.ts", find: "${escapeHtml(url)}", replace: "${url}" }],
    },
  ],
  debrief: [
    {
      question:
        "Design wants an image in the digest. What does that cost now, and what did it cost before?",
      answer:
        "Before, one function with two branches. Now the interface and every factory need `createImage`, which breaks the factories that other teams own. The pattern makes a new family cheap and a new kind of part costly.",
    },
    {
      question:
        "Why does `composeDigest` check addresses, when it leaves escaping to the factories?",
      answer:
        "A `javascript:` link is wrong in every format, so that rule is written once, where no family can forget it. What needs escaping differs: a `)` is harmless in HTML and ends a Markdown link.",
    },
  ],
} satisfies PatternLesson;

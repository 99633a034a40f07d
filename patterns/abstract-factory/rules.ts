import type { Call, Rule } from "@pattern-katas/lesson";

const digest = { title: "News", posts: [], unsubscribeUrl: "https://example.com/stop" };
const part = () => ({ render: () => "" });
const factory = { contentType: "", createHeading: part, createLink: part, createList: part };

const email = (format: string): Call => ({
  label: `\`digestEmail(digest, "${format}")\``,
  run: (code) => code.digestEmail(digest, format),
});
const layOut: Call = {
  label: "the code that `composeDigest` asks a factory with",
  run: (code, { spy }) => code.composeDigest(digest, { ...factory, createHeading: spy(part) }),
};
const inMarkdown: Call = {
  label: "`composeDigest`",
  run: (code) => code.composeDigest(digest, code.markdownFactory),
};

const HTML_OR_TEXT = /<\/h1>`\)?(:|;(else )?return) (\w+\()?`==/;

export default [
  {
    name: "`digestEmail` uses `composeDigest`, so the layout is written once.",
    why: "A change to the layout would reach some formats and miss the others.",
    evidence: [
      { call: email("html"), runs: layOut },
      { call: email("text"), runs: layOut },
    ],
  },
  {
    name: "Each format has a factory of its own, and no part branches on the format.",
    why: "Parts that each choose a format can disagree, and a new format means editing them all.",
    evidence: [
      { written: /(==|case) "html"/, what: 'a test for "html"', atMost: 2 },
      { written: HTML_OR_TEXT, what: "a heading that chooses between HTML and text", atMost: 0 },
      { written: /<h1>/, what: "the HTML for a heading", atMost: 1 },
      { written: /<h1>/, what: "HTML", under: inMarkdown, atMost: 0 },
    ],
  },
  {
    name: "A factory has a type, and not `any`.",
    why: "That type tells the phone team which parts their factory must make.",
    evidence: [{ typed: inMarkdown }],
  },
] satisfies Rule[];

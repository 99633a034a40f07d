import type { Call, Rule } from "@pattern-katas/lesson";

const digest = {
  title: "News",
  posts: [{ title: "Tabs", url: "https://example.com/1" }],
  unsubscribeUrl: "https://example.com/stop",
};
const email: Call = {
  label: '`digestEmail(digest, "html")`',
  run: (code) => code.digestEmail(digest, "html"),
};

export default [
  {
    name: "The digest is made of `Part` objects, which `digestEmail` renders.",
    why: "A phone menu has to number its links, and cannot do that with finished text.",
    evidence: [
      { exports: "Part" },
      { written: /render/, what: "a `render` method", under: email, atLeast: 1 },
    ],
  },
] satisfies Rule[];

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
const create = (method: string, ...args: unknown[]): Call => ({
  label: `\`htmlFactory.${method}\``,
  run: (code) => code.htmlFactory[method](...args),
});

export default [
  {
    name: "Every part of an HTML digest comes from `htmlFactory`.",
    why: "A part that is made elsewhere stays behind when the factory is swapped.",
    evidence: [
      { exports: "htmlFactory" },
      { call: email, runs: create("createHeading", "News") },
      { call: email, runs: create("createLink", "Tabs", "https://example.com/1") },
      { call: email, runs: create("createList", []) },
    ],
  },
] satisfies Rule[];

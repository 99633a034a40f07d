import type { Call, Rule } from "@pattern-katas/lesson";

const digest = {
  title: "News",
  posts: [{ title: "Tabs", url: "https://example.com/1" }],
  unsubscribeUrl: "https://example.com/stop",
};
const email: Call = {
  label: '`digestEmail(digest, "text")`',
  run: (code) => code.digestEmail(digest, "text"),
};
const create = (method: string, ...args: unknown[]): Call => ({
  label: `\`textFactory.${method}\``,
  run: (code) => code.textFactory[method](...args),
});

export default [
  {
    name: "Every part of a plain-text digest comes from `textFactory`.",
    why: "A part that is made elsewhere stays behind when the factory is swapped.",
    evidence: [
      { exports: "textFactory" },
      { call: email, runs: create("createHeading", "News") },
      { call: email, runs: create("createLink", "Tabs", "https://example.com/1") },
      { call: email, runs: create("createList", []) },
    ],
  },
] satisfies Rule[];

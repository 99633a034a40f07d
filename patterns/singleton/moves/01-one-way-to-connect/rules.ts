import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The config is loaded, and the connection opened, in one place.",
    why: "Two places that connect cannot share what they open.",
    evidence: [
      { written: /(?<![.#\w]|function )loadConfig\(/, what: "a call to `loadConfig`", atMost: 1 },
    ],
  },
] satisfies Rule[];

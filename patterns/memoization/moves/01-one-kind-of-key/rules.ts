import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The shipping cache has no key format of its own.",
    why: "The two caches can become one only when they work alike.",
    evidence: [{ written: /\}g to /, what: "the old shipping key", atMost: 0 }],
  },
] satisfies Rule[];

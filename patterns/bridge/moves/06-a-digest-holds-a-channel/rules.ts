import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`DigestAlert` has no subclasses.",
    why: "Each new channel would need another.",
    evidence: [
      { written: /extends DigestAlert\b/, what: "a subclass of `DigestAlert`", atMost: 0 },
    ],
  },
] satisfies Rule[];

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Take a factory from outside",
  reason: "The layout no longer names a format, so the phone team can pass in theirs.",
  refactoring: "Extract Function",
  finished: ["src/digest.ts"],
  passes: [
    "takes every part from a caller's factory, and passes its list its own links",
    "asks a caller's factory for no list when there are no posts",
    "checks addresses on behalf of a caller's factory",
  ],
  hints: [
    "Which lines of `digestEmail` still use `format`?",
    "Everything after the choice becomes a new function, with the factory as a parameter.",
    '`digestEmail` becomes `return composeDigest(digest, format === "html" ? htmlFactory : textFactory);`.',
  ],
} satisfies Move;

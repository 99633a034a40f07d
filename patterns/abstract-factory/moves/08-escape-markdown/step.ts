import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Escape Markdown",
  reason: "What needs escaping depends on the format, so each family brings its own rules.",
  hints: [
    "`htmlFactory` escapes in two of its three methods. Why not in the third?",
    "Write one function for text and one for addresses, and call them in the heading and the link. A list's items are already escaped.",
    'For an address: `url.replace(/[\\\\()&]/g, "\\\\$&")`. For text, first replace `/[\\r\\n]+/g` with a space, then do the same with the longer list.',
  ],
} satisfies Move;

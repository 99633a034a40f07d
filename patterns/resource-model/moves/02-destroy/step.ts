import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move unpublishing in",
  reason: "The two guards are now side by side, and their difference is easy to see.",
  refactoring: "Move Function",
  hints: [
    "`destroy` needs no argument: the publication already has its article.",
    "Move the lines as they are, and read the article from the field.",
    'The route has `new Publication(find(c.req.param("id")), now).destroy();`.',
  ],
} satisfies Move;

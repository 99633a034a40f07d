import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Link the handlers from a list",
  reason: "The order of the checks becomes data, and `serve` is deleted.",
  hints: [
    "What is `next` for the last handler in a list?",
    "Build from the end: start with something that answers 404, and put each handler in front of what you have so far.",
    "`handlers.reduceRight((successor, handler) => new Link(handler, successor), notFound)`, where a link's `send` calls `handler.handle(request, (forwarded) => successor.send(forwarded))`.",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the rate limit a handler",
  reason: "It charges the address when there is no user, so it can stand anywhere in a line.",
  refactoring: "Replace Function with Command",
  hints: [
    "This handler changes nothing in the request.",
    "It answers 429, or returns `next(request)`.",
    "`const allowed = await this.#quota.take(request.user ?? request.ip);`. Ours also marks a user's name that looks like an address, so that the two never share a quota.",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the sign-in a handler",
  reason: "The first check no longer knows what follows it.",
  refactoring: "Replace Function with Command",
  hints: [
    "Everything below the first check is what `next` should do.",
    "Move the two lines into `handle`, and end it with `return next(withUser(request, user))`.",
    "`return new SignIn(sessions).handle(request, async (signedIn) => { … });`. `user` is optional, so charge `signedIn.user ?? signedIn.ip`.",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the profile a presenter",
  reason: "The public is now one audience among others.",
  finished: ["src/index.ts"],
  hints: [
    "An object has only one `toJSON`. Whose choice of fields is this one?",
    "The subclass inherits two of the three values, and reads the handle from `this.user`.",
    "`class ProfilePresenter extends UserPresenter` has `get handle()` and `toJSON()`. `profileJson` returns `JSON.stringify(new ProfilePresenter(user))`.",
  ],
} satisfies Move;

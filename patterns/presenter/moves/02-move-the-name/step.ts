import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the name to the presenter",
  reason: "Every audience can inherit the same name.",
  refactoring: "Move Function",
  hints: [
    "Does signing in need `displayName`, or does only a page need it?",
    "Move the getter and `VISIBLE`, and read each field from `this.user`.",
    "`User.toJSON` begins with `const { displayName } = new UserPresenter(this);`.",
  ],
} satisfies Move;

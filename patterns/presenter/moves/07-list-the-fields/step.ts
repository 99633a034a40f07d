import type { Move } from "@pattern-katas/lesson";

export default {
  title: "List the fields",
  reason: "A new audience is a list of names and a few getters.",
  refactoring: "Pull Up Method",
  hints: [
    "What would differ between the profile's `toJSON` and Support's?",
    "Declare `fields` in the parent, and let its `toJSON` read each name from `this`.",
    "`abstract readonly fields: readonly (keyof this)[];`, and `toJSON` returns `Object.fromEntries(this.fields.map((name) => [name, this[name]]))`.",
  ],
} satisfies Move;

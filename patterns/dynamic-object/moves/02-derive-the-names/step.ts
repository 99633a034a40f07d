import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Derive the names in a type",
  reason: "The editor will still complete the methods when nobody writes them.",
  refactoring: "Extract Interface",
  hints: [
    "A mapped type can rename its keys with `as`.",
    "Write one mapped type for the finders and one for the accessors, and join them with `&`. `Capitalize` changes the first letter.",
    "``{ [Field in keyof Row & string as `pluck${Capitalize<Field>}`]: () => Row[Field][] }``",
  ],
} satisfies Move;

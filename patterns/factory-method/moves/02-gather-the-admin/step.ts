import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Gather what an admin is",
  reason: "An admin's permissions and welcome now lie together, and not in two switches.",
  refactoring: "Replace Type Code with Subclasses",
  hints: [
    'Read the two `case "admin"` lines together.',
    "Write a class that implements `Account`, and test for the type once, where the account is made.",
    '`if (type === "admin") return new Admin(email);` at the top of the function from the last move.',
  ],
} satisfies Move;

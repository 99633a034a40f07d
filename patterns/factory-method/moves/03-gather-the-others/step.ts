import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Gather members and guests",
  reason: "One switch is left, and it only says `new`. This is a simple factory.",
  refactoring: "Replace Type Code with Subclasses",
  finished: ["src/accounts.ts"],
  hints: [
    "Each remaining case of the two switches belongs to one of two new classes.",
    "Write `Member` and `Guest` like `Admin`, and turn the `if` into a switch with three cases.",
    '`case "member": return new Member(email);`, and `default: throw unknownType(type);`.',
  ],
} satisfies Move;

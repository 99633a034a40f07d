import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the questions",
  reason: "A folder already answers them. The interface asks the same of everything that it holds.",
  refactoring: "Extract Interface",
  finished: ["src/entry.ts"],
  hints: [
    "Which methods of `Folder` call themselves on the folders inside?",
    "Copy those three signatures into an interface. `add` and `remove` are not questions, so leave them out.",
    "`export interface Entry { readonly name: string; size(): number; fileCount(): number; contains(target: Entry): boolean; }`",
  ],
} satisfies Move;

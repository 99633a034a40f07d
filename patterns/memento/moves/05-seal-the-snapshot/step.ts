import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Seal the snapshot",
  reason: "Other code can keep a snapshot, but cannot come to depend on what is in it.",
  refactoring: "Extract Class",
  finished: ["src/index.ts", "src/snapshot.ts"],
  hints: [
    "The history keeps snapshots and gives them back. What does it need to see in them?",
    "Write a class with the copy in a `#` field. Its `open` method asks for a key that only the drawing has.",
    "`save` returns `new Snapshot(this.#key, this.#contents)`, and `restore` takes `snapshot.open(this.#key)`. Clone on the way in and on the way out.",
  ],
} satisfies Move;

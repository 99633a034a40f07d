import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Composite",
  category: "structural",
  order: 3,
  aliases: ["object-tree", "part-whole"],
  smells: [
    "every walk over a tree asks whether it holds one thing or a group",
    "the same `instanceof` appears in each recursive method",
  ],
  wishes: [
    "treat one item and a group of items alike",
    "nest new kinds of thing anywhere in a tree",
  ],
  related: ["decorator", "visitor", "interpreter"],
  roles: [
    { role: "Component", playedBy: ["Entry"], note: "the questions that every part answers" },
    { role: "Leaf", playedBy: ["StoredFile"], note: "answers for itself" },
    { role: "Composite", playedBy: ["Folder"], note: "asks its entries, and combines the answers" },
    { role: "Client", note: "the quota display, which is not in this code" },
  ],
  hints: [
    "Each `instanceof Folder` has a second branch, where the folder answers for a file. What are those answers?",
    "Move them into `StoredFile`, under the method names that `Folder` already uses. Both branches of every check are then the same.",
    "Give `StoredFile` a `size()` of its bytes, a `fileCount()` of 1 and a `contains()` of false. Declare `interface Entry` with those and `name`, hold entries of that type, and delete all four `instanceof` checks, including the one in `add`.",
  ],
  traps: [
    {
      title: "A folder is added to its own descendant",
      problem:
        "`add` only checks that the entry is not the folder itself. Dragging `home` into `home/photos/pets` succeeds, and the next `size()` overflows the stack, far from the call that did the damage.",
      caughtBy: "refuses to add a folder to its own descendant",
      edits: [
        {
          file: "folder.ts",
          find: "entry === this || entry.contains(this)",
          replace: "entry === this",
        },
      ],
    },
    {
      title: "A cached total goes stale",
      problem:
        "The folder remembers its size and forgets it on its own `add` and `remove`. A file saved two levels down calls neither, so the quota bar stops moving.",
      caughtBy: "shows a change deep in the tree in a total that was read before",
      edits: [
        {
          file: "folder.ts",
          find: "  size(): number {\n",
          replace:
            "  #total: number | undefined;\n\n  size(): number {\n    return (this.#total ??= this.#measure());\n  }\n\n  #measure(): number {\n",
        },
        {
          file: "folder.ts",
          find: "    return this;\n",
          replace: "    this.#total = undefined;\n    return this;\n",
        },
        {
          file: "folder.ts",
          find: "    return this.#entries.delete(",
          replace: "    this.#total = undefined;\n    return this.#entries.delete(",
        },
      ],
    },
    {
      title: "One type check survives",
      problem:
        "The search for loops still descends only into a `Folder`, as though nothing else could have contents. A loop that passes through an archive is accepted.",
      caughtBy: "refuses a loop that passes through an archive further down",
      edits: [
        {
          file: "folder.ts",
          find: "|| entry.contains(target)",
          replace: "|| (entry instanceof Folder && entry.contains(target))",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "`add` is on `Folder` and not on `Entry`. What would putting it on `Entry` gain and cost?",
      answer:
        "A drag-and-drop handler could call `target.add(entry)` on any target. But `StoredFile.add` could only throw, so a mistake that the type checker catches would appear only at run time.",
    },
    {
      question:
        "`size()` walks the whole tree, and a drive has grown to a million files. What would a correct cache need?",
      answer:
        "Each entry would have to know every folder that holds it, and tell them when it changes. That becomes part of `Entry`, so one archive that forgets it makes every total above it wrong. An immutable tree needs none of this: a node's size never changes.",
    },
  ],
} satisfies PatternLesson;

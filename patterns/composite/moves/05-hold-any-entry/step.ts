import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Hold any entry",
  reason: "`Folder` both is an `Entry` and holds them, so anything can nest in anything.",
  hints: [
    "One `instanceof` is left. Which loop does it let through?",
    "Every entry has `contains` now, so ask every entry.",
    "`add(entry: Entry)`, which throws `if (entry === this || entry.contains(this))`. The map becomes `Map<string, Entry>`.",
  ],
} satisfies Move;

import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make styles in one place",
  reason: "Every style now comes from one method, which has room for a memory.",
  refactoring: "Replace Constructor with Factory Function",
  finished: ["src/marker.ts", "src/index.ts"],
  hints: [
    "Which expression appears twice in `Marker`?",
    "Write a class whose constructor takes `draw`, with a method `get(icon, colour)`.",
    "The layer keeps `new StyleLibrary(draw)`, and `recolour` becomes `this.style = this.#styles.get(this.style.icon, colour);`.",
  ],
} satisfies Move;

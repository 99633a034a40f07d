import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add a hook after the save",
  reason: "The queue gets its place in the routine, and no other importer changes.",
  hints: [
    "Most importers have nothing to do here. Which other step is like that?",
    "Give `Importer` an `afterSave` that does nothing, and call it inside the `try`.",
    "`await this.afterSave(source);` goes after the save. The default is `protected async afterSave(_source: Source): Promise<void> {}`.",
  ],
} satisfies Move;

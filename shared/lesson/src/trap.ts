import { LessonError } from "./error.ts";
import type { Files } from "./files.ts";
import type { Trap } from "./schema.ts";

/** A step's files with the trap's mistake made in `src/`. */
export function applyTrap(files: Files, trap: Trap): Files {
  const edited = new Map(files);
  for (const { file, find, replace } of trap.edits) {
    const parts = (edited.get(`src/${file}`) ?? "").split(find);
    if (parts.length !== 2) {
      throw new LessonError(
        `trap "${trap.title}" no longer applies: ${JSON.stringify(find)} occurs ` +
          `${parts.length - 1} times in ${file}. Make \`find\` match exactly once.`,
      );
    }
    edited.set(`src/${file}`, parts.join(replace));
  }
  return edited;
}

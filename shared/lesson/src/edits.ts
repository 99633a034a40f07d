import { LessonError } from "./error.ts";
import type { Files } from "./paths.ts";
import type { Edit, Trap } from "./schema.ts";

/** A step's files with the trap's mistake made in `src/`. */
export function applyTrap(files: Files, trap: Trap): Files {
  return applyEdits(files, trap.edits, `trap "${trap.title}"`);
}

/** `owner` is what an error calls the edits. */
export function applyEdits(files: Files, edits: readonly Edit[], owner: string): Files {
  const edited = new Map(files);
  for (const edit of edits) {
    const path = `src/${edit.file}`;
    const before = edited.get(path) ?? "";
    if ("append" in edit) {
      edited.set(path, before + edit.append);
      continue;
    }
    const parts = before.split(edit.find);
    if (parts.length !== 2) {
      throw new LessonError(
        `${owner} no longer applies: ${JSON.stringify(edit.find)} occurs ` +
          `${parts.length - 1} times in ${edit.file}. Make \`find\` match exactly once.`,
      );
    }
    edited.set(path, parts.join(edit.replace));
  }
  return edited;
}

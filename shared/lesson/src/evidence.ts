import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { readDataFile } from "./data-file.ts";
import { applyEdits } from "./edits.ts";
import { foldersIn, readFiles } from "./files.ts";
import { type Lesson, startOf, type Step } from "./lesson.ts";
import { type Files, under } from "./paths.ts";
import { shortcutSchema } from "./schema.ts";

/** Other people's answers to a step, which show that its rules tell good from lazy. */
export interface Answers {
  readonly sound: readonly { readonly title: string; readonly files: Files }[];
  readonly shortcuts: readonly {
    readonly title: string;
    readonly refusedBy: string;
    readonly files: Files;
  }[];
}

/** Reads the `evidence/` folder that lies beside a step's rules. Each answer is a whole `src/`. */
export function readEvidence(lesson: Lesson, step: Step): Answers {
  const dir = join(step.dir, "evidence");
  const list = join(dir, "shortcuts.ts");
  const shortcuts = existsSync(list) ? readDataFile(list, z.array(shortcutSchema)) : [];
  return {
    sound: foldersIn(dir).map((title) => ({ title, files: readFiles(join(dir, title), "src/") })),
    shortcuts: shortcuts.map(({ title, refusedBy, from, edits }) => {
      const base = under("src", from === "start" ? startOf(lesson, step) : step.files);
      return { title, refusedBy, files: applyEdits(base, edits, `shortcut "${title}"`) };
    }),
  };
}

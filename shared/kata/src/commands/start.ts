import { join } from "node:path";
import type { Lesson } from "@pattern-katas/lesson";
import type { Context } from "../context.ts";
import { UsageError } from "../errors.ts";
import { createPractice } from "../practice-folder/create.ts";
import { requireGit } from "../practice-folder/git.ts";
import { defaultFolder, isPractice } from "../practice-folder/locate.ts";
import { hasTerminal, paint, print } from "../ui/text.ts";
import { briefView, verdictView } from "../ui/views.ts";
import { currentVerdict } from "./check.ts";
import { inPractice, offerMoves, shortPath, suggest } from "./session.ts";
import { watch } from "./watch.ts";

export async function start(
  context: Context,
  lesson: Lesson,
  options: { watch?: boolean; poll?: boolean },
): Promise<number> {
  requireGit();
  const dir = context.dir ?? defaultFolder(context, lesson.id);
  const isNew = !isPractice(dir);
  if (isNew) createPractice(lesson, dir);

  const practice = inPractice(context, (opened) => opened, dir, lesson);
  if (practice.lesson.id !== lesson.id) {
    throw new UsageError(
      `${dir} holds your work on ${practice.lesson.id}. Name another folder with --dir.`,
    );
  }
  if (options.watch && hasTerminal()) return watch(context, { json: false, ...options }, dir);

  print(
    `${isNew ? "Started" : "Resumed"} ${paint("bold", lesson.title)} in ${shortPath(context, dir)}`,
    briefView(lesson, practice.step),
  );
  const whatNext = `Edit the code in ${shortPath(context, join(dir, "src"))}, then:\n${suggest(
    context,
    { watch: "check on every save", check: "check once", hint: "a nudge", ...offerMoves(lesson) },
  )}`;
  if (!options.watch) {
    print(`\n${whatNext}`);
    return 0;
  }
  print(`\n${verdictView(await currentVerdict(context, dir), context)}`, whatNext);
  return 0;
}

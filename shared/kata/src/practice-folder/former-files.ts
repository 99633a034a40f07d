// The project files of a folder that an earlier version made, or that was downloaded without any.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Files, type Lesson, writeFiles } from "@pattern-katas/lesson";
import { obstacleToCommit } from "./branch.ts";
import type { Git } from "./git.ts";
import { json, nameOf, projectFiles, readProjectFile } from "./project-files.ts";

/** What version 0.1.0 gave, where that differs. */
function formerFiles({ id }: Lesson): Files {
  const scripts = { kata: "kata", test: "vitest run", typecheck: "tsc" };
  return new Map([
    ["package.json", json({ name: nameOf(id), private: true, type: "module", scripts })],
    [
      "vitest.config.js",
      "export default {\n  css: { postcss: {} },\n" +
        '  test: { server: { deps: { inline: ["/shared/service/src/"] } } },\n};\n',
    ],
  ]);
}

/** Brings an older folder up to date. A file that the learner has edited stays as it is. */
export function updateProjectFiles(git: Git, lesson: Lesson): void {
  const former = formerFiles(lesson);
  const isOutdated = (path: string) =>
    former.has(path) && readProjectFile(git.dir, path) === former.get(path);
  const isBare = !existsSync(join(git.dir, "package.json"));
  if (!(isBare || [...former.keys()].some(isOutdated)) || obstacleToCommit(git)) return;
  const wanted = [...projectFiles(lesson)].filter(
    ([path]) => isOutdated(path) || !existsSync(join(git.dir, path)),
  );
  writeFiles(git.dir, new Map(wanted));
}

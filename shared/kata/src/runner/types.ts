import { join, relative } from "node:path";
import type * as judge from "@pattern-katas/judge/runner";
import { API, type Diagnostic, type Snapshot } from "typescript/async";
import type { Changes } from "./protocol.ts";

/** Keeps the compiler running, so that a save re-checks `src/` without reading Node's types again. */
export function startTypeChecker(sandbox: string) {
  const api = new API({ cwd: sandbox });
  const config = join(sandbox, "tsconfig.json");
  const absolute = (paths: readonly string[]) =>
    paths.filter((path) => !path.startsWith("design/")).map((path) => join(sandbox, path));
  let snapshot: Snapshot | undefined;

  return async ({ created, changed, deleted }: Changes) => {
    const previous = snapshot;
    snapshot = previous
      ? await previous.update({
          ensurePrograms: true,
          fileNotifications: {
            created: absolute(created),
            changed: absolute(changed),
            deleted: absolute(deleted),
          },
        })
      : await api.createSnapshot({ openProjects: [config] });
    await previous?.dispose();

    const project = snapshot.getConfiguredProject(config);
    if (!project) throw new Error(`The type checker did not open ${config}.`);
    const files = project.parsedCommandLine.fileNames;
    const [syntax, semantic] = await Promise.all([
      project.program.getSyntacticDiagnostics(files),
      project.program.getSemanticDiagnostics(files),
    ]);
    return {
      syntaxErrors: syntax.map((found) => readDiagnostic(found, sandbox)),
      typeErrors: semantic.map((found) => readDiagnostic(found, sandbox)),
    };
  };
}

function readDiagnostic(diagnostic: Diagnostic, sandbox: string): judge.Diagnostic {
  const { code, fileName = sandbox, startPosition } = diagnostic;
  return {
    code,
    text: textOf(diagnostic).replaceAll(`${sandbox.replaceAll("\\", "/")}/`, ""),
    file: relative(sandbox, fileName).replaceAll("\\", "/"),
    line: (startPosition?.line ?? 0) + 1,
  };
}

/** The cause is at the end of the chain. */
function textOf({ text, messageChain = [] }: Diagnostic): string {
  return [text, ...messageChain.map(textOf)].join(" ");
}

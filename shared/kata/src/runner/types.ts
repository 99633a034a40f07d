import { join, relative } from "node:path";
import { API, type Diagnostic, type Snapshot } from "typescript/async";
import type { Changes, Failure } from "./protocol.ts";

/** Keeps the compiler running, so that a save re-checks `src/` without reading Node's types again. */
export function startTypeChecker(sandbox: string) {
  const api = new API({ cwd: sandbox });
  const config = join(sandbox, "tsconfig.json");
  const absolute = (paths: readonly string[]) => paths.map((path) => join(sandbox, path));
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
      syntax: syntax.slice(0, 1).map((found) => toFailure("syntax error", found, sandbox)),
      semantic: semantic.map((found) => toFailure("type error", found, sandbox)),
    };
  };
}

function toFailure(kind: string, diagnostic: Diagnostic, sandbox: string): Failure {
  const { code, text, messageChain = [], fileName = sandbox, startPosition } = diagnostic;
  const file = relative(sandbox, fileName).replaceAll("\\", "/");
  return {
    name: `${kind} TS${code}`,
    message: [text, ...messageChain.map((link) => link.text)]
      .join(" ")
      .replaceAll(`${sandbox.replaceAll("\\", "/")}/`, ""),
    at: `${file}:${(startPosition?.line ?? 0) + 1}`,
  };
}

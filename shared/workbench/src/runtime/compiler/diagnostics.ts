import type { Diagnostic, Run } from "@pattern-katas/judge/runner";
import ts from "typescript-6";
import { ROOT } from "../specifiers.ts";

let latest: ts.SemanticDiagnosticsBuilderProgram | undefined;

export function diagnosticsOf(
  service: ts.LanguageService,
): Pick<Run, "syntaxErrors" | "typeErrors"> {
  const program = service.getProgram();
  if (!program) throw new Error("The type checker has no program.");
  const names = program.getRootFileNames().toSorted();
  const files = names.flatMap((name) => program.getSourceFile(name) ?? []);

  // As `tsc --watch` does, it checks again only the files that an edit can have affected.
  const builder = (latest = ts.createSemanticDiagnosticsBuilderProgram(program, {}, latest));
  const isOthers = (file: ts.SourceFile) => !files.includes(file);
  while (builder.getSemanticDiagnosticsOfNextAffectedFile(undefined, isOthers));
  return {
    syntaxErrors: files.flatMap((file) => program.getSyntacticDiagnostics(file)).map(read),
    typeErrors: files.flatMap((file) => builder.getSemanticDiagnostics(file)).map(read),
  };
}

function read({ code, file, start = 0, messageText }: ts.Diagnostic): Diagnostic {
  return {
    code,
    text: textOf(messageText).replaceAll(/\n */g, " "),
    file: file?.fileName.replace(`${ROOT}/`, "") ?? "",
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
  };
}

export function textOf(message: ts.Diagnostic["messageText"]): string {
  return ts.flattenDiagnosticMessageText(message, "\n").replaceAll(`${ROOT}/`, "");
}

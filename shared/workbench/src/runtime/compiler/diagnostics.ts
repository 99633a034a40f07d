import type { Diagnostic, Run } from "@pattern-katas/judge/runner";
import ts from "typescript-6";
import { ROOT } from "../specifiers.ts";

export function diagnosticsOf(
  service: ts.LanguageService,
): Pick<Run, "syntaxErrors" | "typeErrors"> {
  const names = service.getProgram()?.getRootFileNames().toSorted() ?? [];
  return {
    syntaxErrors: names.flatMap((name) => service.getSyntacticDiagnostics(name)).map(read),
    typeErrors: names.flatMap((name) => service.getSemanticDiagnostics(name)).map(read),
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

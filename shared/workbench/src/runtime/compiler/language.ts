import ts from "typescript-6";
import type { Completion, Span } from "../contract.ts";
import { ROOT } from "../specifiers.ts";
import { textOf } from "./diagnostics.ts";

export function completionsAt(service: ts.LanguageService, name: string, offset: number) {
  const entries = service.getCompletionsAtPosition(name, offset, {})?.entries ?? [];
  const ranks = [...new Set(entries.map(({ sortText }) => sortText))].toSorted();
  return entries.map(({ name: label, kind, sortText }): Completion => {
    return { label, kind, rank: ranks.indexOf(sortText) };
  });
}

/** The declaration and, after a blank line, its comment. */
export function hoverAt(service: ts.LanguageService, name: string, offset: number) {
  const info = service.getQuickInfoAtPosition(name, offset);
  if (!info) return undefined;
  const parts = [info.displayParts, info.documentation].map(ts.displayPartsToString);
  return spanOf(info.textSpan, parts.filter(Boolean).join("\n\n").replaceAll(`${ROOT}/`, ""));
}

/** As in a verdict, code that does not parse has only its syntax errors shown. */
export function problemsIn(service: ts.LanguageService, name: string): Span[] {
  const syntax = service.getSyntacticDiagnostics(name);
  return (syntax.length > 0 ? syntax : service.getSemanticDiagnostics(name)).map(
    ({ start = 0, length = 0, messageText }) => spanOf({ start, length }, textOf(messageText)),
  );
}

function spanOf({ start, length }: ts.TextSpan, text: string): Span {
  return { from: start, to: start + length, text };
}

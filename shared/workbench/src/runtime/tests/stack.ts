// Names each module in stack traces, and leads from a frame back to the line that was written.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Place } from "@pattern-katas/judge/runner";
import { text } from "@pattern-katas/judge/running";
import type { Modules } from "../compiler/protocol.ts";

/** Chromium writes `at name (url:1:2)`, and Firefox and Safari `name@url:1:2`. */
const FRAME = /^(?:\s+at (?:.*[ (])?|.*@)kata:\/(\S+):(\d+):(\d+)\)?$/gm;

/** `opening` takes the first line, so that `code` keeps its columns. */
export function labelled(opening: string, code: string, closing: string, path: string): string {
  return `${opening}\n${code}\n${closing}\n//# sourceURL=kata:/${urlOf(path)}`;
}

export function stackReader(modules: Modules): (error: unknown) => Place[] {
  const paths = new Map([...modules.keys()].map((path) => [urlOf(path), path]));
  const maps = new Map<string, TraceMap[]>();

  function placeOf(file: string, generated: { line: number; column: number }): Place[] {
    const chain = maps.get(file) ?? modules.get(file)?.mappings.map(traceMapOf) ?? [];
    maps.set(file, chain);
    let position = generated;
    for (const map of chain) {
      const { line, column } = originalPositionFor(map, position);
      if (line === null) return [];
      position = { line, column };
    }
    return [{ file, line: position.line }];
  }

  return (error) =>
    [...(text(error, "stack") ?? "").matchAll(FRAME)].flatMap(([, url = "", line, column]) => {
      const file = paths.get(url);
      const position = { line: Number(line) - 1, column: Number(column) - 1 };
      const isInCode = file !== undefined && position.line > 0 && position.column >= 0;
      return isInCode ? placeOf(file, position) : [];
    });
}

function urlOf(path: string): string {
  return encodeURI(path).replaceAll("'", "%27");
}

function traceMapOf(mappings: string): TraceMap {
  return new TraceMap({ version: 3, mappings, names: [], sources: [""] });
}

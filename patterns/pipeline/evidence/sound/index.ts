import { filter, map, pipe, take } from "./steps.ts";

export * from "./steps.ts";

/**
 * Such as "09:14:02 ERROR disk full", after the byte-order mark that may start a file.
 * Other lines, like those of a stack trace, are skipped.
 */
const ENTRY = /^\uFEFF?(\d\d:\d\d:\d\d) ([A-Z]+) ([^\r\n]*)/;

export interface Entry {
  time: string;
  level: string;
  message: string;
}

export function* parseLines(lines: Iterable<string>): Iterable<Entry> {
  for (const line of lines) {
    const [, time, level, message = ""] = ENTRY.exec(line) ?? [];
    if (time && level) yield { time, level, message };
  }
}

const errorRows = pipe(
  parseLines,
  filter((entry: Entry) => entry.level === "ERROR"),
  map((entry: Entry) => `[${entry.time}] ${entry.message}`),
);

export function errorReport(lines: Iterable<string>, limit?: number): string[] {
  const rows = errorRows(lines);
  return Array.from(limit === undefined ? rows : take<string>(limit)(rows));
}

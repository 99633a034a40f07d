import { pipe } from "./pipe.ts";
import { filter, map } from "./steps.ts";

export interface Entry {
  readonly time: string;
  readonly level: string;
  readonly message: string;
}

/**
 * Such as "09:14:02 ERROR disk full", after the byte-order mark that may start a file.
 * Other lines, like those of a stack trace, are skipped.
 */
const ENTRY = /^\uFEFF?(\d\d:\d\d:\d\d) ([A-Z]+) ([^\r\n]*)/;

export function* parseLines(lines: Iterable<string>): Iterable<Entry> {
  for (const line of lines) {
    const match = ENTRY.exec(line);
    if (!match) continue;
    const [, time = "", level = "", message = ""] = match;
    yield { time, level, message };
  }
}

/** `& object` refuses one whole string, which is an iterable too, but of characters. */
export function errorReport(lines: Iterable<string> & object): string[] {
  const report = pipe(
    parseLines,
    filter(({ level }) => level === "ERROR"),
    map(({ time, message }) => `[${time}] ${message}`),
  );
  return [...report(lines)];
}

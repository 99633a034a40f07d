import { parseLines } from "./log.ts";

export { type Entry, parseLines } from "./log.ts";

/** `& object` refuses one whole string, which is an iterable too, but of characters. */
export function errorReport(lines: Iterable<string> & object): string[] {
  const report = [];
  for (const { time, level, message } of parseLines(lines)) {
    if (level !== "ERROR") continue;
    report.push(`[${time}] ${message}`);
  }
  return report;
}

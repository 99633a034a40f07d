import { parseLines } from "./log.ts";

export { type Entry, parseLines } from "./log.ts";

export function errorReport(lines: Iterable<string>): string[] {
  const report = [];
  for (const { time, level, message } of parseLines(lines)) {
    if (level !== "ERROR") continue;
    report.push(`[${time}] ${message}`);
  }
  return report;
}

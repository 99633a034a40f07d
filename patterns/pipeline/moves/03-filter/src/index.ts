import { type Entry, parseLines } from "./log.ts";
import { filter } from "./steps.ts";

export { type Entry, parseLines } from "./log.ts";
export { filter, type Step } from "./steps.ts";

/** `& object` refuses one whole string, which is an iterable too, but of characters. */
export function errorReport(lines: Iterable<string> & object): string[] {
  const report = [];
  const errors = filter<Entry>(({ level }) => level === "ERROR");
  for (const { time, message } of errors(parseLines(lines))) {
    report.push(`[${time}] ${message}`);
  }
  return report;
}

import { type Entry, parseLines } from "./log.ts";
import { filter, map } from "./steps.ts";

export { type Entry, parseLines } from "./log.ts";
export { filter, map, type Step } from "./steps.ts";

/** `& object` refuses one whole string, which is an iterable too, but of characters. */
export function errorReport(lines: Iterable<string> & object): string[] {
  const errors = filter<Entry>(({ level }) => level === "ERROR");
  const rows = map(({ time, message }: Entry) => `[${time}] ${message}`);
  return [...rows(errors(parseLines(lines)))];
}

/**
 * Such as "09:14:02 ERROR disk full", after the byte-order mark that may start a file.
 * Other lines, like those of a stack trace, are skipped.
 */
const ENTRY = /^\uFEFF?(\d\d:\d\d:\d\d) ([A-Z]+) ([^\r\n]*)/;

/** `& object` refuses one whole string, which is an iterable too, but of characters. */
export function errorReport(lines: Iterable<string> & object): string[] {
  const report = [];
  for (const line of lines) {
    const match = ENTRY.exec(line);
    if (!match) continue;
    const [, time, level, message] = match;
    if (level !== "ERROR") continue;
    report.push(`[${time}] ${message}`);
  }
  return report;
}

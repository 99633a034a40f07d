/** Such as "09:14:02 ERROR disk full". Other lines, like those of a stack trace, are skipped. */
const ENTRY = /^(\d\d:\d\d:\d\d) ([A-Z]+) (.*)/;

export function errorReport(lines: Iterable<string>): string[] {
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

import type { Format, Report } from "./report.ts";

export class JsonFormat implements Format {
  readonly extension = "json";

  render(report: Report, totalCents: number): string {
    return toJson(report, totalCents);
  }
}

function toJson(report: Report, totalCents: number): string {
  // Name each field: a spread alone would miss the getters of a class.
  const lines = report.lines.map((line) => ({ ...line, label: line.label, cents: line.cents }));
  return JSON.stringify({ ...report, title: report.title, lines, totalCents });
}

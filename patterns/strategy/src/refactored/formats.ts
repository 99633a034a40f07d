import type { Format, Report } from "./report.ts";

export class JsonFormat implements Format {
  readonly extension = "json";

  render(report: Report, totalCents: number): string {
    return JSON.stringify({ ...report, totalCents });
  }
}

export class XmlFormat implements Format {
  readonly extension = "xml";

  render(report: Report, totalCents: number): string {
    const lines = report.lines
      .map(({ label, cents }) => `<line cents="${cents}">${escapeXml(label)}</line>`)
      .join("");
    const title = escapeXml(report.title);
    return `<report title="${title}" totalCents="${totalCents}">${lines}</report>`;
  }
}

function escapeXml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

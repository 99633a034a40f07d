import type { Format, Report } from "./report.ts";

export class JsonFormat implements Format {
  readonly extension = "json";

  render(report: Report, totalCents: number): string {
    return toJson(report, totalCents);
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

function toJson(report: Report, totalCents: number): string {
  // Name each field: a spread alone would miss the getters of a class.
  const lines = report.lines.map((line) => ({ ...line, label: line.label, cents: line.cents }));
  return JSON.stringify({ ...report, title: report.title, lines, totalCents });
}

const NOT_IN_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

function escapeXml(text: string): string {
  if (NOT_IN_XML.test(text)) {
    throw new RangeError(`${JSON.stringify(text)} has a character that XML forbids. Remove it.`);
  }
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;")
    .replaceAll(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
}

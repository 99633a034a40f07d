import type { Report } from "./report.ts";

export type { Format, Report } from "./report.ts";

export interface ExportedFile {
  readonly name: string;
  readonly body: string;
}

export class ReportExporter {
  readonly #format: "json" | "xml";

  constructor(format: "json" | "xml") {
    this.#format = format;
  }

  export(report: Report, baseName: string): ExportedFile {
    const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
    const name = `${baseName}.${this.#format}`;

    if (this.#format === "json") {
      return { name, body: toJson(report, totalCents) };
    }
    return { name, body: toXml(report, totalCents) };
  }
}

export function createExporter(format: "json" | "xml"): ReportExporter {
  return new ReportExporter(format);
}

function toJson(report: Report, totalCents: number): string {
  // Name each field: a spread alone would miss the getters of a class.
  const lines = report.lines.map((line) => ({ ...line, label: line.label, cents: line.cents }));
  return JSON.stringify({ ...report, title: report.title, lines, totalCents });
}

function toXml(report: Report, totalCents: number): string {
  const lines = report.lines
    .map(({ label, cents }) => `<line cents="${cents}">${escapeXml(label)}</line>`)
    .join("");
  const title = escapeXml(report.title);
  return `<report title="${title}" totalCents="${totalCents}">${lines}</report>`;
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

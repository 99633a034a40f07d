export interface Report {
  readonly title: string;
  readonly lines: readonly { readonly label: string; readonly cents: number }[];
}

export interface ExportedFile {
  readonly name: string;
  readonly body: string;
}

export class ReportExporter {
  #format: Format;

  constructor(format: Format) {
    this.#format = format;
  }

  setFormat(format: Format): void {
    this.#format = format;
  }

  export(report: Report, baseName: string): ExportedFile {
    let totalCents = 0;
    for (let i = 0; i < report.lines.length; i++) totalCents += report.lines[i]?.cents ?? 0;
    return {
      name: `${baseName}.${this.#format.extension}`,
      body: this.#format.render(report, totalCents),
    };
  }
}

function asXml(report: Report, totalCents: number): string {
  const lines = report.lines
    .map(({ label, cents }) => `<line cents="${cents}">${escapeXml(label)}</line>`)
    .join("");
  return `<report title="${escapeXml(report.title)}" totalCents="${totalCents}">${lines}</report>`;
}

export function createExporter(format: "json" | "xml"): ReportExporter {
  return new ReportExporter(format === "json" ? jsonFormat : xmlFormat);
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

export type Format = {
  readonly extension: string;
  render(report: Report, totalCents: number): string;
};

export const jsonFormat: Format = { extension: "json", render: toJson };

export const xmlFormat: Format = { extension: "xml", render: asXml };

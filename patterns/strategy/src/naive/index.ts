export interface Report {
  readonly title: string;
  readonly lines: readonly { readonly label: string; readonly cents: number }[];
}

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
      return { name, body: JSON.stringify({ ...report, totalCents }) };
    }
    const lines = report.lines
      .map(({ label, cents }) => `<line cents="${cents}">${escapeXml(label)}</line>`)
      .join("");
    const title = escapeXml(report.title);
    return { name, body: `<report title="${title}" totalCents="${totalCents}">${lines}</report>` };
  }
}

export function createExporter(format: "json" | "xml"): ReportExporter {
  return new ReportExporter(format);
}

function escapeXml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

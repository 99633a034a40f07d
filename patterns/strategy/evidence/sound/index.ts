export interface Report {
  readonly title: string;
  readonly lines: readonly { readonly label: string; readonly cents: number }[];
}

export interface ExportedFile {
  readonly name: string;
  readonly body: string;
}

export interface Format {
  readonly extension: string;
  render(report: Report, totalCents: number): string;
}

export interface ReportExporter {
  setFormat(format: Format): void;
  export(report: Report, baseName: string): ExportedFile;
}

export const jsonFormat: Format = {
  extension: "json",
  render: (report, totalCents) => JSON.stringify({ ...report, totalCents }),
};

export const xmlFormat: Format = {
  extension: "xml",
  render(report, totalCents) {
    const lines = report.lines
      .map(({ label, cents }) => `<line cents="${cents}">${escapeXml(label)}</line>`)
      .join("");
    return `<report title="${escapeXml(report.title)}" totalCents="${totalCents}">${lines}</report>`;
  },
};

const builtIn = { json: jsonFormat, xml: xmlFormat };

export function createExporter(initial: keyof typeof builtIn): ReportExporter {
  let current = builtIn[initial];
  return {
    setFormat(format) {
      current = format;
    },
    export(report, baseName) {
      const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
      return { name: `${baseName}.${current.extension}`, body: current.render(report, totalCents) };
    },
  };
}

function escapeXml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

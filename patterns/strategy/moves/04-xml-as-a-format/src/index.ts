import { JsonFormat, XmlFormat } from "./formats.ts";
import type { Report } from "./report.ts";

export type { Format, Report } from "./report.ts";

export const jsonFormat = new JsonFormat();
export const xmlFormat = new XmlFormat();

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
      return { name, body: jsonFormat.render(report, totalCents) };
    }
    return { name, body: xmlFormat.render(report, totalCents) };
  }
}

export function createExporter(format: "json" | "xml"): ReportExporter {
  return new ReportExporter(format);
}

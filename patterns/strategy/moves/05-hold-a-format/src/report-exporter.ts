import type { Format, Report } from "./report.ts";

export interface ExportedFile {
  readonly name: string;
  readonly body: string;
}

/** Context: does what every export has in common, and leaves the wording to its format. */
export class ReportExporter {
  readonly #format: Format;

  constructor(format: Format) {
    this.#format = format;
  }

  export(report: Report, baseName: string): ExportedFile {
    const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
    return {
      name: `${baseName}.${this.#format.extension}`,
      body: this.#format.render(report, totalCents),
    };
  }
}

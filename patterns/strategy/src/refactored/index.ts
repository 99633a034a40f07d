import { JsonFormat, XmlFormat } from "./formats.ts";
import { ReportExporter } from "./report-exporter.ts";

export type { Format, Report } from "./report.ts";
export { JsonFormat, ReportExporter, XmlFormat };

export const jsonFormat = new JsonFormat();
export const xmlFormat = new XmlFormat();

/** The one place where a name becomes a format, kept for the callers that pass a name. */
export function createExporter(format: "json" | "xml"): ReportExporter {
  return new ReportExporter(format === "json" ? jsonFormat : xmlFormat);
}

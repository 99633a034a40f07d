import { type Report, XmlFormat } from "../refactored/index.ts";

/** Strategy: a function type in place of the interface. */
export type Render = (report: Report, totalCents: number) => { extension: string; body: string };

export function exportReport(report: Report, baseName: string, render: Render) {
  const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
  const { extension, body } = render(report, totalCents);
  return { name: `${baseName}.${extension}`, body };
}

export const asJson: Render = (report, totalCents) => ({
  extension: "json",
  body: JSON.stringify({ ...report, totalCents }),
});

// A strategy that is already an object joins in through a closure.
export const asXml: Render = (report, totalCents) => ({
  extension: "xml",
  body: new XmlFormat().render(report, totalCents),
});

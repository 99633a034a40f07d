import { jsonFormat, type Report, xmlFormat } from "../refactored/index.ts";

/** Strategy: a function type in place of the interface. */
export type Render = (report: Report, totalCents: number) => { extension: string; body: string };

export function exportReport(report: Report, baseName: string, render: Render) {
  const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
  const { extension, body } = render(report, totalCents);
  return { name: `${baseName}.${extension}`, body };
}

// A strategy that is already an object joins in through a closure.
export const asJson: Render = (report, totalCents) => ({
  extension: "json",
  body: jsonFormat.render(report, totalCents),
});

export const asXml: Render = (report, totalCents) => ({
  extension: "xml",
  body: xmlFormat.render(report, totalCents),
});

/** For a screen that must remember its choice: a closure holds the current function. */
export function createExporter(initial: Render) {
  let render = initial;
  return {
    export: (report: Report, baseName: string) => exportReport(report, baseName, render),
    setRender(next: Render): void {
      render = next;
    },
  };
}

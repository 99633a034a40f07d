import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The formats are pasted beside the old branches",
    refusedBy: "Each format is written once, in code of its own.",
    edits: [
      {
        file: "index.ts",
        find: "export class ReportExporter {\n",
        replace: `export interface Format {
  readonly extension: string;
  render(report: Report, totalCents: number): string;
}

export const jsonFormat: Format = {
  extension: "json",
  render: (report, totalCents) => JSON.stringify({ ...report, totalCents }),
};

export const xmlFormat: Format = {
  extension: "xml",
  render(report, totalCents) {
    const lines = report.lines
      .map(({ label, cents }) => \`<line cents="\${cents}">\${escapeXml(label)}</line>\`)
      .join("");
    return \`<report title="\${escapeXml(report.title)}" totalCents="\${totalCents}">\${lines}</report>\`;
  },
};

export class ReportExporter {
`,
      },
      {
        file: "index.ts",
        find: `  export(report: Report, baseName: string): ExportedFile {
    const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
`,
        replace: `  #custom: Format | undefined;

  setFormat(format: Format): void {
    this.#custom = format;
  }

  export(report: Report, baseName: string): ExportedFile {
    const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
    if (this.#custom) {
      return { name: \`\${baseName}.\${this.#custom.extension}\`, body: this.#custom.render(report, totalCents) };
    }
`,
      },
    ],
  },
  {
    title: "The formats call back into the old exporter",
    refusedBy: "`createExporter` uses `jsonFormat` and `xmlFormat`, like any other format.",
    edits: [
      {
        file: "index.ts",
        find: "export class ReportExporter {\n",
        replace: `export interface Format {
  readonly extension: string;
  render(report: Report, totalCents: number): string;
}

export const jsonFormat: Format = {
  extension: "json",
  render: (report) => createExporter("json").export(report, "").body,
};

export const xmlFormat: Format = {
  extension: "xml",
  render: (report) => createExporter("xml").export(report, "").body,
};

export class ReportExporter {
`,
      },
      {
        file: "index.ts",
        find: `  export(report: Report, baseName: string): ExportedFile {
    const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
`,
        replace: `  #custom: Format | undefined;

  setFormat(format: Format): void {
    this.#custom = format;
  }

  export(report: Report, baseName: string): ExportedFile {
    const totalCents = report.lines.reduce((sum, line) => sum + line.cents, 0);
    if (this.#custom) {
      return { name: \`\${baseName}.\${this.#custom.extension}\`, body: this.#custom.render(report, totalCents) };
    }
`,
      },
    ],
  },
  {
    title: "The exporter keeps a branch for the built-in formats",
    refusedBy: "`createExporter` uses `jsonFormat` and `xmlFormat`, like any other format.",
    from: "solution",
    edits: [
      {
        file: "report-exporter.ts",
        find: "import type { Format",
        replace: 'import { jsonFormat } from "./index.ts";\nimport type { Format',
      },
      {
        file: "report-exporter.ts",
        find: "    return {\n",
        replace:
          "    if (this.#format === jsonFormat) {\n      return { name: `${baseName}.json`, body: jsonFormat.render(report, totalCents) };\n    }\n    return {\n",
      },
    ],
  },
  {
    title: "Both formats call one function that asks for the name",
    refusedBy: "Each format is written once, in code of its own.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "export const jsonFormat = new JsonFormat();\nexport const xmlFormat = new XmlFormat();\n",
        replace: `const named = (extension: string) => ({
  extension,
  render: (...given: Parameters<JsonFormat["render"]>) =>
    extension === "json" ? new JsonFormat().render(...given) : new XmlFormat().render(...given),
});
export const jsonFormat = named("json");
export const xmlFormat = named("xml");
`,
      },
    ],
  },
  {
    title: "The exporter calls the function behind `jsonFormat` itself",
    refusedBy: "`createExporter` uses `jsonFormat` and `xmlFormat`, like any other format.",
    from: "solution",
    edits: [
      {
        file: "formats.ts",
        find: `  render(report: Report, totalCents: number): string {
    return toJson(report, totalCents);
  }
`,
        replace: "  readonly render = toJson;\n",
      },
      {
        file: "formats.ts",
        find: "function toJson",
        replace: "export function toJson",
      },
      {
        file: "report-exporter.ts",
        find: "import type { Format",
        replace: 'import { JsonFormat, toJson } from "./formats.ts";\nimport type { Format',
      },
      {
        file: "report-exporter.ts",
        find: "    return {\n",
        replace: `    if (this.#format instanceof JsonFormat) {
      return { name: \`\${baseName}.json\`, body: toJson(report, totalCents) };
    }
    return {
`,
      },
    ],
  },
] satisfies Shortcut[];

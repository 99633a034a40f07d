import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

const report = {
  title: "March",
  lines: [
    { label: "Rent", cents: 800 },
    { label: "Power", cents: 45 },
  ],
};

const totalOnly = { extension: "txt", render: (_report, totalCents) => `${totalCents} cents` };

/** A format with state of its own, so it only works when called as a method. */
class Labels {
  extension = "list";
  #separator;
  constructor(separator) {
    this.#separator = separator;
  }
  render({ lines }) {
    return lines.map((line) => line.label).join(this.#separator);
  }
}

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const { createExporter, jsonFormat, xmlFormat } = code;

  test("exports in a format that the caller wrote, and works out the total for it", () => {
    const exporter = createExporter("json");
    exporter.setFormat(totalOnly);

    expect(exporter.export(report, "march")).toEqual({ name: "march.txt", body: "845 cents" });
  });

  test("uses the latest format after a switch between two exports", () => {
    const exporter = createExporter("xml");
    exporter.setFormat(totalOnly);
    exporter.export(report, "march");
    exporter.setFormat({ extension: "md", render: ({ title }) => `# ${title}` });

    expect(exporter.export(report, "march")).toEqual({ name: "march.md", body: "# March" });
  });

  test("switches back to JSON or XML, which are formats like any other", () => {
    const exporter = createExporter("json");
    exporter.setFormat(totalOnly);

    for (const [name, format] of Object.entries({ xml: xmlFormat, json: jsonFormat })) {
      const file = createExporter(name).export(report, "march");
      exporter.setFormat(format);

      expect(exporter.export(report, "march")).toEqual(file);
      expect(format.render(report, 845)).toBe(file.body);
    }
  });

  test("lets a format keep settings of its own", () => {
    const exporter = createExporter("json");
    exporter.setFormat(new Labels(" + "));

    expect(exporter.export(report, "march").body).toBe("Rent + Power");
  });

  test("leaves other exporters alone when one switches", () => {
    const other = createExporter("json");
    createExporter("json").setFormat(totalOnly);

    expect(other.export(report, "march").name).toBe("march.json");
  });
});

import { describe, expect, test } from "vitest";
import { exportReport } from "../src/idiomatic/index.ts";
import { everyVersion } from "./versions.ts";

class RentRow {
  get label() {
    return "Rent";
  }
  get cents() {
    return 800;
  }
}

class MarchRow {
  get title() {
    return "March";
  }
  get lines() {
    return [new RentRow()];
  }
}

describe.each(everyVersion)("%s: edges", (_version, { createExporter }) => {
  const json = (report) => JSON.parse(createExporter("json").export(report, "march").body);
  const xml = (title) => createExporter("xml").export({ title, lines: [] }, "march").body;

  test("writes a report whose fields are getters as JSON", () => {
    const lines = [{ label: "Rent", cents: 800 }];

    expect(json(new MarchRow())).toEqual({ title: "March", lines, totalCents: 800 });
  });

  test("keeps a report's extra fields in JSON", () => {
    const report = { title: "March", currency: "EUR", lines: [{ id: 7, label: "Tea", cents: 5 }] };

    expect(json(report)).toEqual({ ...report, totalCents: 5 });
  });

  test("escapes tabs and line breaks, which an XML parser would read as spaces", () => {
    expect(xml("a\tb\r\nc")).toContain('title="a&#9;b&#13;&#10;c"');
  });

  test("keeps accents, ligatures and emoji in XML", () => {
    expect(xml("Café ﬁ 🍓")).toContain('title="Café ﬁ 🍓"');
  });

  test.each([0x0, 0xb, 0xd83c, 0xffff])("refuses character %i, which XML cannot hold", (code) => {
    expect(() => xml(`March${String.fromCharCode(code)}`)).toThrow(/"March.+XML forbids/);
  });
});

test("exportReport takes a caller's own function, and works out the total for it", () => {
  const asText = (_report, totalCents) => ({ extension: "txt", body: `${totalCents} cents` });

  expect(exportReport(new MarchRow(), "m", asText)).toEqual({ name: "m.txt", body: "800 cents" });
});

import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

const lines = [
  { label: "Rent", cents: 800 },
  { label: "Refund", cents: -150 },
];

describe.each(everyVersion)("%s: behaviour", (_version, { createExporter }) => {
  test("writes the title, the lines and their total as JSON", () => {
    const file = createExporter("json").export({ title: "March", lines }, "march");

    expect(file.name).toBe("march.json");
    expect(JSON.parse(file.body)).toEqual({ title: "March", lines, totalCents: 650 });
  });

  test("writes the title, the lines and their total as XML", () => {
    const file = createExporter("xml").export({ title: "March", lines }, "march");

    expect(file.name).toBe("march.xml");
    expect(file.body).toBe(
      '<report title="March" totalCents="650">' +
        '<line cents="800">Rent</line><line cents="-150">Refund</line></report>',
    );
  });

  test("gives a report with no lines a total of zero", () => {
    const { body } = createExporter("json").export({ title: "Quiet month", lines: [] }, "april");

    expect(JSON.parse(body).totalCents).toBe(0);
  });

  test("escapes <, > and & in an XML label", () => {
    const report = { title: "March", lines: [{ label: "R&D <lab> & tools", cents: 1 }] };

    expect(createExporter("xml").export(report, "march").body).toContain(
      ">R&amp;D &lt;lab&gt; &amp; tools</line>",
    );
  });

  test("escapes quotes in the XML title, which is an attribute", () => {
    const { body } = createExporter("xml").export({ title: 'The "big" one', lines }, "march");

    expect(body).toContain('title="The &quot;big&quot; one"');
  });

  test("keeps quotes and backslashes intact in JSON", () => {
    const title = 'The "big" one \\ final';
    const { body } = createExporter("json").export({ title, lines }, "march");

    expect(JSON.parse(body).title).toBe(title);
  });
});

import * as naive from "./naive/index.ts";
import { createExporter, type Format } from "./refactored/index.ts";

const march = {
  title: "March",
  lines: [
    { label: "R&D", cents: 1200 },
    { label: "Rent", cents: 800 },
  ],
};

function show({ name, body }: { name: string; body: string }): void {
  console.log(`  ${name}\n${body.replace(/^/gm, "    ")}`);
}

console.log("The naive exporter writes JSON or XML, chosen once:");
show(naive.createExporter("xml").export(march, "march"));

// Written here, by a caller. The exporter has never heard of it.
const summary: Format = {
  extension: "txt",
  render: ({ title, lines }, totalCents) => `${title}: ${lines.length} lines, ${totalCents} cents`,
};

console.log("\nThe refactored one starts with JSON, then takes a caller's own format:");
const exporter = createExporter("json");
show(exporter.export(march, "march"));
exporter.setFormat(summary);
show(exporter.export(march, "march"));

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

const DUE = "2025-03-31T17:30:00.250Z";

describe.each(everyVersion)("%s: behaviour", (_version, billing) => {
  const { Invoice, LabourLine, ProductLine, invoiceFrom } = billing;

  // 4 × 1500 for filters, and (2 + 0.5) × 8000 for labour: 26000.
  const serviceTemplate = () =>
    new Invoice("Template", new Date(DUE), [
      new ProductLine("Filter", 1500, 4),
      new LabourLine("Engineer", 8000, [
        { task: "Service", hours: 2 },
        { task: "Safety check", hours: 0.5 },
      ]),
    ]);

  test("gives the customer the template's lines, in order, and its total", () => {
    const invoice = invoiceFrom(serviceTemplate(), "Acme");

    expect(invoice.customer).toBe("Acme");
    expect(invoice.lines.map((line) => line.description)).toEqual(["Filter", "Engineer"]);
    expect(invoice.lines[1].visits.map((visit) => visit.task)).toEqual(["Service", "Safety check"]);
    expect(invoice.totalCents()).toBe(26000);
  });

  test("leaves the template's own customer alone", () => {
    const template = serviceTemplate();
    invoiceFrom(template, "Acme");

    expect(template.customer).toBe("Template");
  });

  test("rounds each visit to a whole cent", () => {
    const quarter = { task: "Call", hours: 0.25 };

    expect(new LabourLine("Engineer", 999, [quarter, quarter, quarter]).totalCents()).toBe(750);
  });

  test("keeps the class of the invoice and of each line", () => {
    const invoice = invoiceFrom(serviceTemplate(), "Acme");

    expect(invoice).toBeInstanceOf(Invoice);
    expect(invoice.lines[0]).toBeInstanceOf(ProductLine);
    expect(invoice.lines[1]).toBeInstanceOf(LabourLine);
  });

  test("keeps the due date a Date, to the millisecond", () => {
    expect(invoiceFrom(serviceTemplate(), "Acme").due).toEqual(new Date(DUE));
  });

  test("leaves the template's due date alone when a customer gets longer to pay", () => {
    const template = serviceTemplate();
    invoiceFrom(template, "Acme").due.setUTCDate(45);

    expect(template.due.toISOString()).toBe(DUE);
  });

  test("leaves the template alone when a copy gains a line or changes a quantity", () => {
    const template = serviceTemplate();
    const invoice = invoiceFrom(template, "Acme");
    invoice.lines[0].quantity = 5;
    invoice.lines.push(new ProductLine("Valve", 700, 1));

    expect(invoice.totalCents()).toBe(28200);
    expect(template.totalCents()).toBe(26000);
  });

  test("leaves the template alone when a visit on a copy runs over", () => {
    const template = serviceTemplate();
    const invoice = invoiceFrom(template, "Acme");
    invoice.lines[1].visits[0].hours = 3;

    expect(invoice.totalCents()).toBe(34000);
    expect(template.totalCents()).toBe(26000);
  });

  test("gives any template's copy the same total, whatever later happens to the template", () => {
    const amount = fc.nat(10_000);
    const product = fc.tuple(amount, amount).map((args) => new ProductLine("Part", ...args));
    const visits = fc.array(amount.map((quarters) => ({ task: "Work", hours: quarters / 4 })));
    const labour = fc.tuple(amount, visits).map((args) => new LabourLine("Labour", ...args));

    fc.assert(
      fc.property(fc.array(fc.oneof(product, labour)), (lines) => {
        const template = new Invoice("Template", new Date(DUE), [...lines]);
        const total = template.totalCents();
        const invoice = invoiceFrom(template, "Acme");
        for (const line of template.lines.splice(0)) {
          if (line instanceof ProductLine) line.quantity += 1;
          else for (const visit of line.visits) visit.hours += 1;
        }

        expect(invoice.totalCents()).toBe(total);
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});

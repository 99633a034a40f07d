import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

/** Its readings are private, so nothing but the line itself can copy them. */
class MeteredLine {
  description = "Gas";
  #readings;
  constructor(readings) {
    this.#readings = readings;
  }
  record(units) {
    this.#readings.push(units);
  }
  totalCents() {
    return this.#readings.reduce((sum, units) => sum + units * 10, 0);
  }
  clone() {
    return new MeteredLine([...this.#readings]);
  }
}

const bundleOf = (parts) => ({
  description: "Bundle",
  parts,
  totalCents: () => parts.reduce((sum, part) => sum + part.totalCents(), 0),
  clone: () => bundleOf(parts.map((part) => part.clone())),
});

describe.each(changedVersions)("%s: change request", (_version, billing) => {
  const { Invoice, LabourLine, ProductLine, invoiceFrom } = billing;
  const templateOf = (...lines) => new Invoice("Template", new Date(0), lines);

  test("copies a kind of line that it has never seen, private fields and all", () => {
    const template = templateOf(new ProductLine("Filter", 1500, 1), new MeteredLine([30, 12]));
    const invoice = invoiceFrom(template, "Acme");

    expect(invoice.lines[1]).toBeInstanceOf(MeteredLine);
    expect(invoice.totalCents()).toBe(1920);
  });

  test("gives each customer a line of their own", () => {
    const template = templateOf(new MeteredLine([30]));
    const acme = invoiceFrom(template, "Acme");
    const bolt = invoiceFrom(template, "Bolt");
    acme.lines[0].record(5);

    expect([acme, bolt, template].map((each) => each.totalCents())).toEqual([350, 300, 300]);
  });

  test("asks our own lines for their copy, like any other", () => {
    for (const line of [new ProductLine("Filter", 1500, 1), new LabourLine("Fitting", 6000, [])]) {
      const copy = line.clone();
      line.clone = () => copy;

      expect(invoiceFrom(templateOf(line), "Acme").lines[0]).toBe(copy);
    }
  });

  test("lets a subclass of ProductLine make its own copy", () => {
    class HalfPrice extends ProductLine {
      totalCents() {
        return super.totalCents() / 2;
      }
      clone() {
        return new HalfPrice(this.description, this.unitCents, this.quantity);
      }
    }

    expect(invoiceFrom(templateOf(new HalfPrice("Filter", 1500, 4)), "Acme").totalCents()).toBe(
      3000,
    );
  });

  test("lets a bundle clone the product and labour lines inside it", () => {
    const filters = new ProductLine("Filter", 1500, 2);
    const fitting = new LabourLine("Engineer", 8000, [{ task: "Fit", hours: 1 }]);
    const invoice = invoiceFrom(templateOf(bundleOf([filters, fitting])), "Acme");
    filters.quantity = 9;
    fitting.visits[0].hours = 9;

    expect(invoice.totalCents()).toBe(11000);
  });
});

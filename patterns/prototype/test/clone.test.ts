import { describe, expect, test } from "vitest";
import { plainInvoiceFrom } from "../src/plain-data.ts";
import { Invoice, invoiceFrom, LabourLine, ProductLine } from "../src/refactored/index.ts";
import { everyVersion } from "./versions.ts";

describe("refactored: clone", () => {
  test("refuses a subclass that inherits clone, and says what to write", () => {
    class HalfPrice extends ProductLine {}
    const template = new Invoice("Template", new Date(0), [new HalfPrice("Filter", 1500, 4)]);

    expect(() => invoiceFrom(template, "Acme")).toThrow(
      new TypeError(
        'The copy of "Filter" is not a HalfPrice. Give HalfPrice a clone() that returns one.',
      ),
    );
  });

  test("refuses such a subclass inside a bundle that calls clone directly", () => {
    class HalfPrice extends ProductLine {}
    class NightRate extends LabourLine {}
    const copyBundled = (part) => () => {
      const bundleOf = (line) => ({ description: "Bundle", clone: () => bundleOf(line.clone()) });
      return invoiceFrom(new Invoice("Template", new Date(0), [bundleOf(part)]), "Acme");
    };

    expect(copyBundled(new HalfPrice("Filter", 1500, 4))).toThrow('"Filter" is not a HalfPrice');
    expect(copyBundled(new NightRate("Engineer", 8000, []))).toThrow(
      '"Engineer" is not a NightRate',
    );
  });

  test("refuses a subclass of Invoice that inherits clone", () => {
    class CreditNote extends Invoice {}

    expect(() => invoiceFrom(new CreditNote("Template", new Date(0), []), "Acme")).toThrow(
      '"Template" is not a CreditNote',
    );
  });

  test("refuses another team's line whose clone returns a different class", () => {
    class Reading {
      description = "Gas";
      clone() {
        return new Reading();
      }
    }
    class Forecast extends Reading {}

    expect(() => new Invoice("Template", new Date(0), [new Forecast()]).clone()).toThrow(
      '"Gas" is not a Forecast',
    );
  });

  test("lets a subclass build its own copy from its parent's", () => {
    class Weekend extends LabourLine {
      clone() {
        return new Weekend(this.description, this.hourlyCents, super.clone().visits);
      }
    }
    const line = new Weekend("Engineer", 8000, [{ task: "Fit", hours: 1 }]);

    expect(new Invoice("Template", new Date(0), [line]).clone().lines).toStrictEqual([line]);
  });

  test("copies a visit whose fields are getters, and any extra data on it", () => {
    class TimedVisit {
      parts = ["valve"];
      get task() {
        return "Fit";
      }
      get hours() {
        return 1.5;
      }
    }
    const visit = new TimedVisit();
    const copy = new LabourLine("Engineer", 8000, [visit]).clone();
    visit.parts.push("pump");

    expect(copy.visits).toEqual([{ task: "Fit", hours: 1.5, parts: ["valve"] }]);
  });

  test("lets a line that never changes be its own copy", () => {
    const fee = Object.freeze({
      description: "Call-out",
      totalCents: () => 2500,
      clone: () => fee,
    });

    expect(new Invoice("Template", new Date(0), [fee]).clone().lines[0]).toBe(fee);
  });
});

describe("structuredClone", () => {
  test("is enough for plain data, with its dates and nested arrays", () => {
    const build = (customer) => ({
      customer,
      due: new Date(1000),
      lines: [{ kind: "labour", description: "Engineer", hourlyCents: 8000, hours: [2] }],
    });
    const template = build("Template");
    const invoice = plainInvoiceFrom(template, "Acme");
    expect(invoice).toStrictEqual(build("Acme"));

    invoice.due.setTime(2000);
    invoice.lines[0].hours.push(1);
    expect(template).toStrictEqual(build("Template"));
  });

  test("drops a line's class and methods without a word", () => {
    expect(structuredClone(new ProductLine("Filter", 1500, 4)).totalCents).toBeUndefined();
  });

  test("drops private fields", () => {
    class Meter {
      #units = 30;
      read() {
        return this.#units;
      }
    }

    expect(() => Meter.prototype.read.call(structuredClone(new Meter()))).toThrow(TypeError);
  });

  test("throws on a field that holds a function", () => {
    expect(() => structuredClone({ totalCents: () => 1 })).toThrow("could not be cloned");
  });
});

describe.each(everyVersion)("%s: a quantity that is not whole", (_version, billing) => {
  test("is billed in whole cents", () => {
    const pipe = new billing.ProductLine("Pipe, by the metre", 199, 2.5);
    const oil = new billing.ProductLine("Oil, by the litre", 100, 1.1);
    const template = new billing.Invoice("Template", new Date(0), [pipe, oil]);
    const { lines } = billing.invoiceFrom(template, "Acme");

    expect(lines.map((line) => line.totalCents())).toEqual([498, 110]);
  });
});

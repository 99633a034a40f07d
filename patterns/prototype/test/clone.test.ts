import { describe, expect, test } from "vitest";
import { plainInvoiceFrom } from "../src/plain-data.ts";
import { Invoice, invoiceFrom, ProductLine } from "../src/refactored/index.ts";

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

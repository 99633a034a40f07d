import * as naive from "./naive/index.ts";
import { cloneLine, Invoice, invoiceFrom, type Line, ProductLine } from "./refactored/index.ts";

const due = new Date("2025-03-31T00:00:00Z");

// Written here, by the sales team. Neither copier has heard of half price.
class NaiveHalfPrice extends naive.ProductLine {
  override totalCents(): number {
    return Math.round(super.totalCents() / 2);
  }
}

class HalfPrice implements Line {
  readonly description = "Half price";
  readonly #line: Line;

  constructor(line: Line) {
    this.#line = line;
  }

  totalCents(): number {
    return Math.round(this.#line.totalCents() / 2);
  }

  clone(): HalfPrice {
    return new HalfPrice(cloneLine(this.#line));
  }
}

const before = new naive.Invoice("Template", due, [new NaiveHalfPrice("Filter", 1500, 4)]);
console.log("Four filters at half price. The naive copier rebuilds the line as a ProductLine:");
console.log(`  template  ${before.totalCents()} cents`);
console.log(`  Acme      ${naive.invoiceFrom(before, "Acme").totalCents()} cents`);

const filters = new ProductLine("Filter", 1500, 4);
const after = new Invoice("Template", due, [new HalfPrice(filters)]);
const acme = invoiceFrom(after, "Acme");
console.log("\nThe refactored one asks the line to copy itself:");
console.log(`  template  ${after.totalCents()} cents`);
console.log(`  Acme      ${acme.totalCents()} cents`);

filters.quantity = 6;
console.log("\nThe template goes up to six filters, and Acme's invoice stays as it was issued:");
console.log(`  template  ${after.totalCents()} cents`);
console.log(`  Acme      ${acme.totalCents()} cents`);

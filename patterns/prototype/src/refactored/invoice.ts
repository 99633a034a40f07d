import { cloneLine, type Line } from "./line.ts";
import { requireOwnClone } from "./own-clone.ts";

/** Client: asks each line for its copy, and names no kind of line. */
export class Invoice {
  customer: string;
  due: Date;
  readonly lines: Line[];

  constructor(customer: string, due: Date, lines: Line[]) {
    this.customer = customer;
    this.due = due;
    this.lines = lines;
  }

  totalCents(): number {
    return this.lines.reduce((sum, line) => sum + line.totalCents(), 0);
  }

  clone(): Invoice {
    requireOwnClone(this, this.customer);
    return new Invoice(this.customer, new Date(this.due), this.lines.map(cloneLine));
  }
}

export function invoiceFrom(template: Invoice, customer: string): Invoice {
  const invoice = template.clone();
  invoice.customer = customer;
  return invoice;
}

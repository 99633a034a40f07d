import type { Line } from "./line.ts";

export type { Line } from "./line.ts";
export { LabourLine, ProductLine, type Visit } from "./lines.ts";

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
}

export function invoiceFrom(template: Invoice, customer: string): Invoice {
  const lines = template.lines.map((line) => line.clone());
  return new Invoice(customer, new Date(template.due), lines);
}

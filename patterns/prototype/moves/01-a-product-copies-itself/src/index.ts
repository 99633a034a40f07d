import { ProductLine } from "./lines.ts";

export { ProductLine };

export interface Visit {
  task: string;
  hours: number;
}

export class LabourLine {
  readonly description: string;
  readonly hourlyCents: number;
  readonly visits: Visit[];

  constructor(description: string, hourlyCents: number, visits: Visit[]) {
    this.description = description;
    this.hourlyCents = hourlyCents;
    this.visits = visits;
  }

  totalCents(): number {
    return this.visits.reduce((sum, { hours }) => sum + Math.round(hours * this.hourlyCents), 0);
  }
}

export type Line = ProductLine | LabourLine;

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
  const lines = template.lines.map((line) => {
    if (line instanceof ProductLine) {
      return line.clone();
    }
    const visits = line.visits.map(({ task, hours }) => ({ task, hours }));
    return new LabourLine(line.description, line.hourlyCents, visits);
  });
  return new Invoice(customer, new Date(template.due), lines);
}

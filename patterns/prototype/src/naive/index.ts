export class ProductLine {
  readonly description: string;
  readonly unitCents: number;
  quantity: number;

  constructor(description: string, unitCents: number, quantity: number) {
    this.description = description;
    this.unitCents = unitCents;
    this.quantity = quantity;
  }

  totalCents(): number {
    return Math.round(this.unitCents * this.quantity);
  }
}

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
      return new ProductLine(line.description, line.unitCents, line.quantity);
    }
    const visits = line.visits.map(({ task, hours }) => ({ task, hours }));
    return new LabourLine(line.description, line.hourlyCents, visits);
  });
  return new Invoice(customer, new Date(template.due), lines);
}

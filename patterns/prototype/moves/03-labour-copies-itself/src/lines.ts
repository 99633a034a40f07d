import { requireOwnClone } from "./own-clone.ts";

/** Concrete prototype: its fields are all primitives, so passing them on is a full copy. */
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

  clone(): ProductLine {
    requireOwnClone(this, this.description);
    return new ProductLine(this.description, this.unitCents, this.quantity);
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

  clone(): LabourLine {
    requireOwnClone(this, this.description);
    const visits = this.visits.map(({ task, hours }) => ({ task, hours }));
    return new LabourLine(this.description, this.hourlyCents, visits);
  }
}

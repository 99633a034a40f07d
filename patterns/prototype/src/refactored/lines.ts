import type { Line } from "./line.ts";
import { requireOwnClone } from "./own-clone.ts";

/** Concrete prototype: its fields are all primitives, so passing them on is a full copy. */
export class ProductLine implements Line {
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

export class LabourLine implements Line {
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
    return new LabourLine(this.description, this.hourlyCents, this.visits.map(copyVisit));
  }
}

// The fields are read by name too, since structuredClone skips the getters of a class.
function copyVisit(visit: Visit): Visit {
  return { ...structuredClone(visit), task: visit.task, hours: visit.hours };
}

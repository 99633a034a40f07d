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
    return new ProductLine(this.description, this.unitCents, this.quantity);
  }
}

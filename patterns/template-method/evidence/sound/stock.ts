/** A row as the supplier sent it, not yet checked. */
export interface Row {
  readonly sku: unknown;
  readonly quantity: unknown;
}

export interface StockLevel {
  readonly sku: string;
  readonly quantity: number;
}

export interface Warehouse {
  /** Saves all of the levels or none. */
  save(levels: readonly StockLevel[]): Promise<void>;
}

export function validate({ sku, quantity }: Row, index: number): StockLevel {
  if (typeof sku !== "string" || !/^[A-Z0-9-]+$/.test(sku)) {
    throw new Error(`Row ${index + 1}: write the SKU in capitals, digits and hyphens.`);
  }
  if (typeof quantity !== "number" || !Number.isSafeInteger(quantity) || quantity < 0) {
    throw new Error(`Row ${index + 1}: give the quantity as a whole number, 0 or more.`);
  }
  return { sku, quantity };
}

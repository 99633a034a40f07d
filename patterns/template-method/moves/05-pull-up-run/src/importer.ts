import { type Row, validate, type Warehouse } from "./stock.ts";

/** Abstract class: owns the order of an import, and leaves the source to its subclasses. */
export abstract class Importer<Source> {
  readonly #warehouse: Warehouse;

  constructor(warehouse: Warehouse) {
    this.#warehouse = warehouse;
  }

  /** Template method: override the steps, never this. Returns the number of rows saved. */
  async run(): Promise<number> {
    const source = await this.open();
    try {
      const rows = await this.parse(source);
      const levels = rows.map((row) => this.tidy(row)).map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await this.close(source);
    }
  }

  protected abstract open(): Promise<Source>;
  protected abstract parse(source: Source): Promise<readonly Row[]>;
  protected abstract close(source: Source): Promise<void>;

  /** Hook: corrects a supplier's known mistakes before the row is validated. */
  protected tidy(row: Row): Row {
    return row;
  }
}

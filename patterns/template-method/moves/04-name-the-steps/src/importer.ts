import type { Row } from "./stock.ts";

/** Abstract class: names the steps of an import. */
export abstract class Importer<Source> {
  protected abstract open(): Promise<Source>;
  protected abstract parse(source: Source): Promise<readonly Row[]>;
  protected abstract close(source: Source): Promise<void>;

  /** Hook: corrects a supplier's known mistakes before the row is validated. */
  protected tidy(row: Row): Row {
    return row;
  }
}

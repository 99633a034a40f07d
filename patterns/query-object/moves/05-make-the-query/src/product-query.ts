import type { Database } from "libsql";
import type { Product, SearchOptions } from "./products.ts";
import { type Condition, costsAtMost, nameContains, selectProducts, stocked } from "./sql.ts";

/** Query object: one search of the products, with its filters open to a subclass. */
export class ProductQuery<Options extends SearchOptions = SearchOptions> {
  readonly #db: Database;
  protected readonly options: Options;

  constructor(db: Database, options: Options) {
    this.#db = db;
    this.options = options;
  }

  /** The first twenty matches. */
  all(): Product[] {
    return selectProducts(this.#db, this.conditions(), this.options.sort);
  }

  protected conditions(): Condition[] {
    const { text, maxCents, inStock } = this.options;
    const conditions: Condition[] = [];
    if (text !== undefined) conditions.push(nameContains(text));
    if (maxCents !== undefined) conditions.push(costsAtMost(maxCents));
    if (inStock !== undefined) conditions.push(stocked(inStock));
    return conditions;
  }
}

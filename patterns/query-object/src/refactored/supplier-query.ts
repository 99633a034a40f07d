import { ProductQuery } from "./product-query.ts";
import type { SearchOptions } from "./products.ts";
import { type Condition, suppliedBy } from "./sql.ts";

export interface SupplierOptions extends SearchOptions {
  readonly supplierId: number;
}

/** It has no constructor, so every option reaches the parent, even one added next year. */
export class SupplierQuery<
  Options extends SupplierOptions = SupplierOptions,
> extends ProductQuery<Options> {
  protected override conditions(): Condition[] {
    return [...super.conditions(), suppliedBy(this.options.supplierId)];
  }
}

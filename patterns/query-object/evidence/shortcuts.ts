import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The class is a second copy of the search",
    refusedBy: "`handleSearch` runs a `ProductQuery`.",
    edits: [
      {
        file: "index.ts",
        append: `
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

export class ProductQuery<Options extends SearchOptions = SearchOptions> {
  readonly #db: Database;
  protected readonly options: Options;

  constructor(db: Database, options: Options) {
    this.#db = db;
    this.options = options;
  }

  conditions(): Condition[] {
    return FILTERS.flatMap((filter) => filter(this.options));
  }

  all(): Product[] {
    const { sort = "name" } = this.options;
    const conditions = this.conditions();
    const order = SORTS.get(sort);
    if (!order) throw new RangeError(\`Cannot sort by "\${sort}". Choose name or price.\`);
    const where = ["TRUE", ...conditions.map(({ sql }) => \`(\${sql}\\n)\`)].join(" AND ");
    const select = \`SELECT name, cents FROM products WHERE \${where} ORDER BY \${order}, id LIMIT 20\`;
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the SELECT fixes the shape.
    return this.#db.prepare(select).all(conditions.flatMap(({ params }) => params)) as Product[];
  }
}

export class SupplierQuery extends ProductQuery<SearchOptions & { supplierId?: number }> {
  override conditions(): Condition[] {
    const { supplierId } = this.options;
    if (supplierId === undefined) throw new TypeError("A supplier's search needs a supplierId.");
    return [{ sql: "supplier_id = ?", params: [supplierId] }, ...super.conditions()];
  }
}

const FILTERS: ((options: SearchOptions) => Condition[])[] = [
  ({ text }) => {
    if (text === undefined) return [];
    const pattern = \`%\${keyOf(text).replace(/[!%_]/g, "!$&")}%\`;
    return [{ sql: \`\${NAME_KEY} LIKE ? ESCAPE '!'\`, params: [pattern] }];
  },
  ({ maxCents }) => {
    if (maxCents === undefined) return [];
    if (!Number.isSafeInteger(maxCents)) throw new RangeError("maxCents must be a whole number.");
    return [{ sql: "cents <= ?", params: [maxCents] }];
  },
  ({ inStock }) =>
    inStock === undefined ? [] : [{ sql: inStock ? "stock > 0" : "stock <= 0", params: [] }],
];
`,
      },
    ],
  },
  {
    title: "The class passes its conditions to the old `handleSearch`",
    refusedBy: "`handleSearch` runs a `ProductQuery`.",
    edits: [
      {
        file: "index.ts",
        find: `
export function handleSearch(db: Database, options: SearchOptions): Product[] {
  const { text, maxCents, inStock, sort = "name" } = options;
`,
        replace: `
export function handleSearch(
  db: Database,
  options: SearchOptions,
  extra: Condition[] = [],
): Product[] {
  const { text, maxCents, inStock, sort = "name" } = options;
`,
      },
      {
        file: "index.ts",
        find: `  }
  const order = SORTS.get(sort);
`,
        replace: `  }
  for (const condition of extra) {
    sql += \` AND (\${condition.sql})\`;
    params.push(...condition.params);
  }
  const order = SORTS.get(sort);
`,
      },
      {
        file: "index.ts",
        append: `
export interface Condition {
  readonly sql: string;
  readonly params: readonly (string | number)[];
}

export class ProductQuery<Options extends SearchOptions = SearchOptions> {
  readonly #db: Database;
  protected readonly options: Options;

  constructor(db: Database, options: Options) {
    this.#db = db;
    this.options = options;
  }

  conditions(): Condition[] {
    return [];
  }

  all(): Product[] {
    return handleSearch(this.#db, this.options, this.conditions());
  }
}

export class SupplierQuery extends ProductQuery<SearchOptions & { supplierId?: number }> {
  override conditions(): Condition[] {
    const { supplierId } = this.options;
    if (supplierId === undefined) throw new TypeError("A supplier's search needs a supplierId.");
    return [{ sql: "supplier_id = ?", params: [supplierId] }, ...super.conditions()];
  }
}
`,
      },
    ],
  },
] satisfies Shortcut[];

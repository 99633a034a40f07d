import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Query Object",
  category: "application",
  order: 6,
  aliases: ["finder"],
  smells: [
    "a handler builds SQL with one if for each filter",
    "a second search starts as a copy of the first",
  ],
  wishes: ["reuse a search's filters in another search", "test a query without its handler"],
  related: ["builder", "template-method", "service-object"],
  hints: [
    "`handleSearch` chooses the filters and runs the SQL in one function. At which point would another search add its own filter, and what would it need to be given?",
    "Have each `if` push a `{ sql, params }` on to a list. Make the code that builds the list one method of a class, and the code that joins and runs it another.",
    '`all()` calls `this.conditions()`, puts each `sql` in brackets, joins them with `" AND "`, and binds `flatMap((c) => c.params)`. Remember that the list may be empty. `SupplierQuery` needs no constructor: it overrides `conditions()` to return `[...super.conditions(), mine]`.',
  ],
  traps: [
    {
      title: "Binding the text is assumed to be enough",
      problem:
        "Binding stops SQL injection, but `LIKE` still reads `%` and `_` in the value as wildcards. A search for “100%” finds “100 pins”.",
      caughtBy: "takes % and _ in the text as ordinary characters",
      edits: [{ file: "sql.ts", find: '.replace(/[!%_]/g, "!$&")', replace: "" }],
    },
    {
      title: "The conditions are tidied to `if (value)`",
      problem:
        "0 and `false` now mean “no filter”, so asking for what is free, or sold out, lists the whole shop.",
      caughtBy: "treats a price limit of 0 and an inStock of false as filters",
      edits: [
        { file: "product-query.ts", find: "maxCents !== undefined", replace: "maxCents" },
        { file: "product-query.ts", find: "inStock !== undefined", replace: "inStock" },
      ],
    },
    {
      title: "The sort column comes from the request",
      problem:
        "An unknown sort is passed through as a column name. `ORDER BY` takes any expression, so a visitor can run a subquery and read its answer from the order of the rows.",
      caughtBy: "refuses to sort by anything but name or price",
      edits: [{ file: "sql.ts", find: "SORTS.get(sort);", replace: "SORTS.get(sort) ?? sort;" }],
    },
    {
      title: "The subclass names the options that it passes on",
      problem:
        "Its constructor lists today's five. The next option works in the shop, and is silently ignored in the portal.",
      caughtBy: "passes on an option that SupplierQuery has never heard of",
      edits: [
        {
          file: "supplier-query.ts",
          find: "  protected override conditions()",
          replace: `  constructor(db: import("libsql").Database, options: Options) {
    const { text, maxCents, inStock, sort, supplierId } = options;
    super(db, { text, maxCents, inStock, sort, supplierId } as Options);
  }

  protected override conditions()`,
        },
      ],
    },
  ],
  debrief: [
    {
      question: "A missing `maxCents` means no limit. Why does a missing `supplierId` throw?",
      answer:
        "One is a preference and the other is a boundary. If it were optional, a handler that forgot it would show a supplier every rival's products. For the same reason, write `{ ...fromRequest, supplierId }` with the session's id last, so that the request cannot replace it.",
    },
    {
      question: "The page needs “20 of 143”. What do you add, and what does `SupplierQuery` need?",
      answer:
        "A `count()` on `ProductQuery` that puts the same `this.conditions()` behind `SELECT count(*)`. `SupplierQuery` needs nothing, and the count cannot disagree with the list about what matches.",
    },
  ],
} satisfies PatternLesson;

type Directory<Row> = { add(row: Row): void; ignoreCase(): void } & {
  [Field in keyof Row & string as `findBy${Capitalize<Field>}`]: (
    value: Row[Field],
  ) => Row | undefined;
} & { [Field in keyof Row & string as `pluck${Capitalize<Field>}`]: () => Row[Field][] };

export function openDirectory<Row extends object>(initial: readonly Row[]): Directory<Row> {
  const rows = [...initial];
  let ignoresCase = false;
  const fold = (value: unknown) =>
    ignoresCase && typeof value === "string" ? value.toLowerCase() : value;

  function methodFor(name: string | symbol) {
    const [, verb, first, rest = ""] = /^(findBy|pluck)([A-Z])(.*)$/.exec(String(name)) ?? [];
    if (first === undefined) return undefined;
    const field = first.toLowerCase() + rest;
    if (verb === "pluck") return () => rows.map((row): unknown => Reflect.get(row, field));
    return (value: unknown) =>
      rows.find((row) => field in row && fold(Reflect.get(row, field)) === fold(value));
  }

  const fixed = {
    add: (row: Row) => void rows.push(row),
    ignoreCase: () => void (ignoresCase = true),
  };
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- The traps supply the other methods.
  return new Proxy(fixed, {
    get: (target, name): unknown => methodFor(name) ?? Reflect.get(target, name),
    has: (target, name) => name in target || methodFor(name) !== undefined,
  }) as Directory<Row>;
}

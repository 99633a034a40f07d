import { withFallback } from "./with-fallback.ts";

type Finders<Row> = {
  [Field in keyof Row & string as `findBy${Capitalize<Field>}`]: (
    value: Exclude<Row[Field], undefined>,
  ) => Row | undefined;
};

type Accessors<Row> = {
  [Field in keyof Row & string as `pluck${Capitalize<Field>}`]: () => Row[Field][];
};

export type Directory<Row> = Finders<Row> &
  Accessors<Row> & { add(row: Row): void; ignoreCase(): void };

/** Rows are plain data: only their own fields are read. */
export function openDirectory<Row extends object>(initial: readonly Row[]): Directory<Row> {
  const rows = [...initial];
  let normalise = (value: unknown) => value;

  const members = {
    add(row: Row): void {
      rows.push(row);
    },
    ignoreCase(): void {
      normalise = (value) => (typeof value === "string" ? value.toLowerCase() : value);
    },
  };

  function find(field: string, value: unknown): Row | undefined {
    // Otherwise a missing argument would find the first row that lacks the field.
    if (value === undefined) return undefined;
    return rows.find((row) => normalise(read(row, field)) === normalise(value));
  }

  /** Resolver: turns a name into a method, or declines. */
  function methodFor(name: string) {
    const [, verb, field] = /^(findBy|pluck)([^a-z].*)/.exec(name) ?? [];
    if (field === undefined) return undefined;
    if (verb === "pluck") return () => rows.map((row) => read(row, field));
    return (value: unknown) => find(field, value);
  }

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- no type sees into a Proxy
  return withFallback(members, methodFor) as Directory<Row>;
}

/** Capitalises each key as the type does, so "Url" finds `url` and "URL" finds `URL`. */
function read(row: object, field: string): unknown {
  const capitalise = (key: string) => key.charAt(0).toUpperCase() + key.slice(1);
  return Object.entries(row).find(([key]) => capitalise(key) === field)?.[1];
}

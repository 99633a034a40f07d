import { withFallback } from "./with-fallback.ts";

type Finders<Row> = {
  [Field in keyof Row & string as `findBy${Capitalize<Field>}`]: (
    value: Exclude<Row[Field], undefined>,
  ) => Row | undefined;
};

type Accessors<Row> = {
  [Field in keyof Row & string as `pluck${Capitalize<Field>}`]: () => Row[Field][];
};

export type Directory<Row> = Finders<Row> & Accessors<Row> & { add(row: Row): void };

export function openDirectory<Row extends object>(initial: readonly Row[]): Directory<Row> {
  const rows = [...initial];

  const members = {
    add(row: Row): void {
      rows.push(row);
    },
  };

  function find(field: string, value: unknown): Row | undefined {
    // Otherwise a missing argument would find the first row that lacks the field.
    if (value === undefined) return undefined;
    return rows.find((row) => read(row, field) === value);
  }

  /** Resolver: turns a name into a method, or declines. */
  function methodFor(name: string) {
    const [, verb, field] = /^(findBy|pluck)([^a-z].*)/s.exec(name) ?? [];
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
  // A class keeps its getters on its prototype, where `Object.keys` does not look.
  const isInherited = (key: string) => key in row && !(key in Object.prototype);
  const key =
    Object.keys(row).find((own) => capitalise(own) === field) ??
    [field.charAt(0).toLowerCase() + field.slice(1), field].find(isInherited);
  return key === undefined ? undefined : Reflect.get(row, key);
}

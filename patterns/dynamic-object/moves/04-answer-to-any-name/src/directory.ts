import { withFallback } from "./with-fallback.ts";

export interface Person {
  readonly id: number;
  readonly name: string;
  readonly email: string;
}

type Finders<Row> = {
  [Field in keyof Row & string as `findBy${Capitalize<Field>}`]: (
    value: Exclude<Row[Field], undefined>,
  ) => Row | undefined;
};

type Accessors<Row> = {
  [Field in keyof Row & string as `pluck${Capitalize<Field>}`]: () => Row[Field][];
};

export type Directory<Row> = Finders<Row> & Accessors<Row> & { add(row: Row): void };

export function openDirectory(initial: readonly Person[]): Directory<Person> {
  const rows = [...initial];

  const members = {
    add(row: Person): void {
      rows.push(row);
    },
  };

  function find(field: string, value: unknown): Person | undefined {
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
  return withFallback(members, methodFor) as Directory<Person>;
}

function read(row: object, field: string): unknown {
  return Reflect.get(row, field.charAt(0).toLowerCase() + field.slice(1));
}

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
  const find = (field: keyof Person, value: unknown) => rows.find((row) => row[field] === value);
  const pluck = <Field extends keyof Person>(field: Field) => rows.map((row) => row[field]);

  return {
    add(row: Person): void {
      rows.push(row);
    },

    findById: (id: number) => find("id", id),
    findByName: (name: string) => find("name", name),
    findByEmail: (email: string) => find("email", email),

    pluckId: () => pluck("id"),
    pluckName: () => pluck("name"),
    pluckEmail: () => pluck("email"),
  };
}

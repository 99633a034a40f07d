export interface Person {
  readonly id: number;
  readonly name: string;
  readonly email: string;
}

export function openDirectory(initial: readonly Person[]) {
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

export interface Person {
  readonly id: number;
  readonly name: string;
  readonly email: string;
}

export function openDirectory(initial: readonly Person[]) {
  const people = [...initial];
  return {
    add(person: Person): void {
      people.push(person);
    },

    findById: (id: number) => people.find((person) => person.id === id),
    findByName: (name: string) => people.find((person) => person.name === name),
    findByEmail: (email: string) => people.find((person) => person.email === email),

    pluckId: () => people.map((person) => person.id),
    pluckName: () => people.map((person) => person.name),
    pluckEmail: () => people.map((person) => person.email),
  };
}

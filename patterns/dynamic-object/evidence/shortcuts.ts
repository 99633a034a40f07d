import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A proxy is put in front of the six old methods",
    refusedBy:
      "No method is written for one field: `findByEmail` is made in the same way as any other finder.",
    edits: [
      {
        file: "index.ts",
        find: `  const people = [...initial];
  return {
    add(person: Person): void {
`,
        replace: `  const people = [...initial];
  let loose = false;
  const fold = (value: unknown) => (loose && typeof value === "string" ? value.toLowerCase() : value);
  const directory = {
    ignoreCase: () => (loose = true),
    add(person: Person): void {
`,
      },
      {
        file: "index.ts",
        find: `    findById: (id: number) => people.find((person) => person.id === id),
    findByName: (name: string) => people.find((person) => person.name === name),
    findByEmail: (email: string) => people.find((person) => person.email === email),
`,
        replace: `    findById: (id: number) => people.find((person) => person.id === id),
    findByName: (name: string) => people.find((person) => fold(person.name) === fold(name)),
    findByEmail: (email: string) => people.find((person) => person.email === email),
`,
      },
      {
        file: "index.ts",
        find: `  };
}
`,
        replace: `  };
  const made = (name: string | symbol) => {
    const match = /^(findBy|pluck)([A-Z])(.*)$/.exec(String(name));
    if (!match) return undefined;
    const field = \`\${match[2]?.toLowerCase()}\${match[3]}\`;
    if (match[1] === "pluck") return () => people.map((person: any) => person[field]);
    return (value: unknown) =>
      people.find((person: any) => field in person && fold(person[field]) === fold(value));
  };
  return new Proxy(directory, {
    get: (target: any, name) => target[name] ?? made(name),
    has: (target, name) => name in target || made(name) !== undefined,
  });
}
`,
      },
    ],
  },
  {
    title: "The rows are `any`",
    refusedBy: "A directory and its rows have types, and not `any`.",
    edits: [
      {
        file: "index.ts",
        find: `export interface Person {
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
`,
        replace: `export function openDirectory(initial: any): any {
  const people = [...initial];
  let loose = false;
  const fold = (value: unknown) => (loose && typeof value === "string" ? value.toLowerCase() : value);
  const directory = {
    ignoreCase: () => (loose = true),
    add(person: any): void {
      people.push(person);
    },
  };
  const made = (name: string | symbol) => {
    const match = /^(findBy|pluck)([A-Z])(.*)$/.exec(String(name));
    if (!match) return undefined;
    const field = \`\${match[2]?.toLowerCase()}\${match[3]}\`;
    if (match[1] === "pluck") return () => people.map((person: any) => person[field]);
    return (value: unknown) =>
      people.find((person: any) => field in person && fold(person[field]) === fold(value));
  };
  return new Proxy(directory, {
    get: (target: any, name) => target[name] ?? made(name),
    has: (target, name) => name in target || made(name) !== undefined,
  });
}
`,
      },
    ],
  },
] satisfies Shortcut[];

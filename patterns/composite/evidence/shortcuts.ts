import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The checks ask for a method in place of a class",
    refusedBy: "A folder asks every entry the same questions, and never what kind it is.",
    edits: [
      {
        file: "index.ts",
        find: `export class StoredFile {
  readonly name: string;
`,
        replace: `export type Item = {
  readonly name: string;
  size(): number;
  fileCount(): number;
  contains(target: Item): boolean;
};

export class StoredFile {
  readonly name: string;
`,
      },
      {
        file: "index.ts",
        find: `    this.bytes = bytes;
  }
}

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, StoredFile | Folder>();

  constructor(name: string) {
`,
        replace: `    this.bytes = bytes;
  }

  size(): number {
    return this.bytes;
  }

  fileCount(): number {
    return 1;
  }

  contains(_target: unknown): boolean {
    return false;
  }
}

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, Item>();

  constructor(name: string) {
`,
      },
      {
        file: "index.ts",
        find: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry instanceof Folder ? entry.size() : entry.bytes;
    }
    return total;
`,
        replace: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += typeof entry.size === "function" ? entry.size() : 0;
    }
    return total;
`,
      },
      {
        file: "index.ts",
        find: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry instanceof Folder ? entry.fileCount() : 1;
    }
    return total;
  }

  contains(target: StoredFile | Folder): boolean {
    return [...this.#entries.values()].some(
      (entry) => entry === target || (entry instanceof Folder && entry.contains(target)),
    );
  }

  add(entry: StoredFile | Folder): this {
    if (entry === this || (entry instanceof Folder && entry.contains(this))) {
      throw new Error(\`"\${entry.name}" would be inside itself. Add it somewhere outside it.\`);
    }
`,
        replace: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += typeof entry.fileCount === "function" ? entry.fileCount() : 1;
    }
    return total;
  }

  contains(target: Item): boolean {
    return [...this.#entries.values()].some(
      (entry) => entry === target || ("contains" in entry && entry.contains(target)),
    );
  }

  add(entry: Item): this {
    if (entry === this || ("contains" in entry && entry.contains(this))) {
      throw new Error(\`"\${entry.name}" would be inside itself. Add it somewhere outside it.\`);
    }
`,
      },
    ],
  },
  {
    title: "The union becomes `any`",
    refusedBy: "An entry has a type that fits anyone's entry, and not `any`.",
    edits: [
      {
        file: "index.ts",
        find: `    this.bytes = bytes;
  }
}

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, StoredFile | Folder>();

  constructor(name: string) {
`,
        replace: `    this.bytes = bytes;
  }

  size(): number {
    return this.bytes;
  }

  fileCount(): number {
    return 1;
  }

  contains(_target: unknown): boolean {
    return false;
  }
}

export class Folder {
  readonly name: string;
  readonly #entries = new Map<string, any>();

  constructor(name: string) {
`,
      },
      {
        file: "index.ts",
        find: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry instanceof Folder ? entry.size() : entry.bytes;
    }
    return total;
`,
        replace: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry.size();
    }
    return total;
`,
      },
      {
        file: "index.ts",
        find: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry instanceof Folder ? entry.fileCount() : 1;
    }
    return total;
  }

  contains(target: StoredFile | Folder): boolean {
    return [...this.#entries.values()].some(
      (entry) => entry === target || (entry instanceof Folder && entry.contains(target)),
    );
  }

  add(entry: StoredFile | Folder): this {
    if (entry === this || (entry instanceof Folder && entry.contains(this))) {
      throw new Error(\`"\${entry.name}" would be inside itself. Add it somewhere outside it.\`);
    }
`,
        replace: `    let total = 0;
    for (const entry of this.#entries.values()) {
      total += entry.fileCount();
    }
    return total;
  }

  contains(target: any): boolean {
    return [...this.#entries.values()].some(
      (entry) => entry === target || entry.contains(target),
    );
  }

  add(entry: any): this {
    if (entry === this || entry.contains(this)) {
      throw new Error(\`"\${entry.name}" would be inside itself. Add it somewhere outside it.\`);
    }
`,
      },
    ],
  },
  {
    title: "A question is optional, and the folder answers for an entry that lacks it",
    refusedBy: "An entry has a type that fits anyone's entry, and not `any`.",
    from: "solution",
    edits: [
      {
        file: "entry.ts",
        find: "contains(target",
        replace: "contains?(target",
      },
      {
        file: "folder.ts",
        find: "entry.contains(target)",
        replace: "entry.contains?.(target)",
      },
      {
        file: "folder.ts",
        find: "entry.contains(this)",
        replace: "entry.contains?.(this)",
      },
    ],
  },
] satisfies Shortcut[];

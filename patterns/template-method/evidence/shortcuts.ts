import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`Importer` is added beside the two old importers",
    refusedBy: "`TsvImporter` and `JsonImporter` extend `Importer`, and use its `run`.",
    edits: [
      {
        file: "index.ts",
        find: `import { capitalise, type OpenFile, parseJson, parseTsv } from "./formats.ts";
import { validate, type Warehouse } from "./stock.ts";

export class TsvImporter {
  readonly #warehouse: Warehouse;
`,
        replace: `import { capitalise, type OpenFile, parseJson, parseTsv } from "./formats.ts";
import { type Row, validate, type Warehouse } from "./stock.ts";

export class TsvImporter {
  readonly #warehouse: Warehouse;
`,
      },
      {
        file: "index.ts",
        find: `    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.#openFile();
    try {
      const rows = parseTsv(await file.readFile("utf8"));
      const levels = rows.map(capitalise).map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await file.close();
`,
        replace: `    this.#openFile = openFile;
  }

  async afterSave() {}

  async run(): Promise<number> {
    const file = await this.#openFile();
    try {
      const rows = parseTsv(await file.readFile("utf8"));
      const levels = rows.map(capitalise).map(validate);
      await this.#warehouse.save(levels);
      await this.afterSave();
      return levels.length;
    } finally {
      await file.close();
`,
      },
      {
        file: "index.ts",
        find: `    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.#openFile();
    try {
      const rows = parseJson(await file.readFile("utf8"));
      const levels = rows.map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await file.close();
    }
  }
}
`,
        replace: `    this.#openFile = openFile;
  }

  async afterSave() {}

  async run(): Promise<number> {
    const file = await this.#openFile();
    try {
      const rows = parseJson(await file.readFile("utf8"));
      const levels = rows.map(validate);
      await this.#warehouse.save(levels);
      await this.afterSave();
      return levels.length;
    } finally {
      await file.close();
    }
  }
}

export abstract class Importer<Source> {
  constructor(private readonly warehouse: Warehouse) {}

  protected abstract open(): Promise<Source>;
  protected abstract parse(source: Source): Promise<Row[]>;
  protected abstract close(source: Source): Promise<void>;
  protected tidy?(row: Row): Row;
  protected afterSave?(source: Source): Promise<void>;

  async run(): Promise<number> {
    const source = await this.open();
    try {
      const rows = await this.parse(source);
      const levels = rows.map((row, index) => validate(this.tidy?.(row) ?? row, index));
      await this.warehouse.save(levels);
      await this.afterSave?.(source);
      return levels.length;
    } finally {
      await this.close(source);
    }
  }
}
`,
      },
    ],
  },
  {
    title: "Both extend an `Importer` of empty steps, and keep their own `run`",
    refusedBy: "`close` has no default that lets a subclass forget it.",
    edits: [
      {
        file: "index.ts",
        find: `import { capitalise, type OpenFile, parseJson, parseTsv } from "./formats.ts";
import { validate, type Warehouse } from "./stock.ts";

export class TsvImporter {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.#openFile();
    try {
`,
        replace: `import { capitalise, type OpenFile, parseJson, parseTsv } from "./formats.ts";
import { type Row, validate, type Warehouse } from "./stock.ts";

export class Importer {
  constructor(private readonly warehouse: Warehouse) {}

  protected async open(): Promise<any> {}
  protected async parse(source: any): Promise<Row[]> {
    return source;
  }
  protected async close(_source: any) {}
  protected tidy?(row: Row): Row;
  protected afterSave?(source: any): Promise<void>;

  async run(): Promise<number> {
    const source = await this.open();
    try {
      const rows = await this.parse(source);
      const levels = rows.map((row, index) => validate(this.tidy?.(row) ?? row, index));
      await this.warehouse.save(levels);
      await this.afterSave?.(source);
      return levels.length;
    } finally {
      await this.close(source);
    }
  }
}

export class TsvImporter extends Importer {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse);
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  override async afterSave() {}

  override async run(): Promise<number> {
    const file = await this.#openFile();
    try {
`,
      },
      {
        file: "index.ts",
        find: `      const levels = rows.map(capitalise).map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
`,
        replace: `      const levels = rows.map(capitalise).map(validate);
      await this.#warehouse.save(levels);
      await this.afterSave();
      return levels.length;
    } finally {
`,
      },
      {
        file: "index.ts",
        find: `}

export class JsonImporter {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.#openFile();
    try {
`,
        replace: `}

export class JsonImporter extends Importer {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse);
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  override async afterSave() {}

  override async run(): Promise<number> {
    const file = await this.#openFile();
    try {
`,
      },
      {
        file: "index.ts",
        find: `      const levels = rows.map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
`,
        replace: `      const levels = rows.map(validate);
      await this.#warehouse.save(levels);
      await this.afterSave();
      return levels.length;
    } finally {
`,
      },
    ],
  },
  {
    title: "`Importer` opens a file unless a subclass says otherwise",
    refusedBy: "`Importer` knows nothing of files or formats.",
    from: "solution",
    edits: [
      {
        file: "importer.ts",
        find: "constructor(warehouse: Warehouse)",
        replace: "constructor(warehouse: Warehouse, private openFile?: () => Promise<Source>)",
      },
      {
        file: "importer.ts",
        find: "protected abstract open(): Promise<Source>;",
        replace: `protected open(): Promise<Source> {
    return this.openFile!();
  }`,
      },
      {
        file: "file-importers.ts",
        find: `  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse);
    this.#openFile = openFile;
  }

  protected override open(): Promise<TextFile> {
    return this.#openFile();
  }
`,
        replace: `  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse, openFile);
  }
`,
      },
    ],
  },
  {
    title: "`close` closes the source if it can, and otherwise does nothing",
    refusedBy: "`close` has no default that lets a subclass forget it.",
    from: "solution",
    edits: [
      {
        file: "importer.ts",
        find: "protected abstract close(source: Source): Promise<void>;",
        replace: `protected async close(source: Source): Promise<void> {
    await (source as { close?(): Promise<void> }).close?.();
  }`,
      },
    ],
  },
] satisfies Shortcut[];

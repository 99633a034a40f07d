import { capitalise, type OpenFile, parseJson, parseTsv, type TextFile } from "./formats.ts";
import { Importer } from "./importer.ts";
import { type Row, validate, type Warehouse } from "./stock.ts";

export type { OpenFile, TextFile } from "./formats.ts";
export type { Row, StockLevel, Warehouse } from "./stock.ts";
export { Importer };

export class TsvImporter extends Importer<TextFile> {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super();
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.open();
    try {
      const rows = await this.parse(file);
      const levels = rows.map((row) => this.tidy(row)).map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await this.close(file);
    }
  }

  protected open(): Promise<TextFile> {
    return this.#openFile();
  }

  protected async parse(file: TextFile): Promise<Row[]> {
    return parseTsv(await file.readFile("utf8"));
  }

  protected close(file: TextFile): Promise<void> {
    return file.close();
  }

  protected override tidy(row: Row): Row {
    return capitalise(row);
  }
}

export class JsonImporter extends Importer<TextFile> {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super();
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.open();
    try {
      const rows = await this.parse(file);
      const levels = rows.map((row) => this.tidy(row)).map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await this.close(file);
    }
  }

  protected open(): Promise<TextFile> {
    return this.#openFile();
  }

  protected async parse(file: TextFile): Promise<Row[]> {
    return parseJson(await file.readFile("utf8"));
  }

  protected close(file: TextFile): Promise<void> {
    return file.close();
  }
}

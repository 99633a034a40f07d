import { capitalise, type OpenFile, parseJson, parseTsv, type TextFile } from "./formats.ts";
import { type Row, validate, type Warehouse } from "./stock.ts";

export class TsvImporter {
  readonly #warehouse: Warehouse;
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    this.#warehouse = warehouse;
    this.#openFile = openFile;
  }

  async run(): Promise<number> {
    const file = await this.open();
    try {
      const rows = await this.parse(file);
      const levels = rows.map(capitalise).map(validate);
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
}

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
      const rows = parseJson(await file.readFile("utf8"));
      const levels = rows.map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await file.close();
    }
  }
}

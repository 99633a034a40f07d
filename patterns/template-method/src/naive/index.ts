import { capitalise, type OpenFile, parseJson, parseTsv } from "./formats.ts";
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
      const rows = parseTsv(await file.readFile("utf8"));
      const levels = rows.map(capitalise).map(validate);
      await this.#warehouse.save(levels);
      return levels.length;
    } finally {
      await file.close();
    }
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

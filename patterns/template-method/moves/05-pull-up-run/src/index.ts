import { capitalise, type OpenFile, parseJson, parseTsv, type TextFile } from "./formats.ts";
import { Importer } from "./importer.ts";
import type { Row, Warehouse } from "./stock.ts";

export type { OpenFile, TextFile } from "./formats.ts";
export type { Row, StockLevel, Warehouse } from "./stock.ts";
export { Importer };

export class TsvImporter extends Importer<TextFile> {
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse);
    this.#openFile = openFile;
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
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse);
    this.#openFile = openFile;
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

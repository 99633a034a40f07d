import { capitalise, type OpenFile, parseJson, parseTsv, type TextFile } from "./formats.ts";
import { Importer } from "./importer.ts";
import type { Row, Warehouse } from "./stock.ts";

abstract class FileImporter extends Importer<TextFile> {
  readonly #openFile: OpenFile;

  constructor(warehouse: Warehouse, openFile: OpenFile) {
    super(warehouse);
    this.#openFile = openFile;
  }

  protected override open(): Promise<TextFile> {
    return this.#openFile();
  }

  protected override close(file: TextFile): Promise<void> {
    return file.close();
  }
}

/** Concrete class: says only what is different about this supplier. */
export class TsvImporter extends FileImporter {
  protected override async parse(file: TextFile): Promise<Row[]> {
    return parseTsv(await file.readFile("utf8"));
  }

  protected override tidy(row: Row): Row {
    return capitalise(row);
  }
}

export class JsonImporter extends FileImporter {
  protected override async parse(file: TextFile): Promise<Row[]> {
    return parseJson(await file.readFile("utf8"));
  }
}

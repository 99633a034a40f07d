import { capitalise, type OpenFile, parseJson, parseTsv, type TextFile } from "./formats.ts";
import { type Row, validate, type Warehouse } from "./stock.ts";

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

export class TsvImporter extends Importer<TextFile> {
  constructor(
    warehouse: Warehouse,
    protected readonly open: OpenFile,
  ) {
    super(warehouse);
  }

  protected async parse(file: TextFile) {
    return parseTsv(await file.readFile("utf8"));
  }

  protected close(file: TextFile) {
    return file.close();
  }

  protected override tidy(row: Row) {
    return capitalise(row);
  }
}

export class JsonImporter extends Importer<TextFile> {
  constructor(
    warehouse: Warehouse,
    protected readonly open: OpenFile,
  ) {
    super(warehouse);
  }

  protected async parse(file: TextFile) {
    return parseJson(await file.readFile("utf8"));
  }

  protected close(file: TextFile) {
    return file.close();
  }
}

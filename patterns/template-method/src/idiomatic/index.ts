import { closeAfter } from "../refactored/close-after.ts";
import {
  capitalise,
  type OpenFile,
  parseJson,
  parseTsv,
  type TextFile,
} from "../refactored/formats.ts";
import { type Row, validate, type Warehouse } from "../refactored/stock.ts";

/** The abstract methods are required fields, and the hooks are optional ones. */
export interface Steps<Source> {
  open(): Promise<Source>;
  parse(source: Source): Promise<readonly Row[]>;
  close(source: Source): Promise<void>;
  tidy?(row: Row): Row;
  afterSave?(source: Source): Promise<void>;
}

export async function runImport<Source>(warehouse: Warehouse, steps: Steps<Source>) {
  const source = await steps.open();
  const failures: unknown[] = [];
  try {
    const rows = await steps.parse(source);
    const levels = rows.map((row) => steps.tidy?.(row) ?? row).map(validate);
    await warehouse.save(levels);
    await steps.afterSave?.(source);
    return levels.length;
  } catch (error) {
    failures.push(error);
    throw error;
  } finally {
    await closeAfter(failures, () => steps.close(source));
  }
}

function fileSteps(open: OpenFile, parseText: (text: string) => Row[]): Steps<TextFile> {
  return {
    open,
    parse: async (file) => parseText(await file.readFile("utf8")),
    close: (file) => file.close(),
  };
}

export const tsvSteps = (open: OpenFile) => ({ ...fileSteps(open, parseTsv), tidy: capitalise });
export const jsonSteps = (open: OpenFile) => fileSteps(open, parseJson);

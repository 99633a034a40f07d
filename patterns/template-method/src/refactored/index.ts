export { JsonImporter, TsvImporter } from "./file-importers.ts";
export type { OpenFile, TextFile } from "./formats.ts";
export { Importer } from "./importer.ts";
export type { Row, StockLevel, Warehouse } from "./stock.ts";

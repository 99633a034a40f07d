import type { Row } from "./stock.ts";

/** What we need of an open file. The `FileHandle` of node:fs/promises fits. */
export interface TextFile {
  readFile(encoding: "utf8"): Promise<string>;
  close(): Promise<void>;
}

export type OpenFile = () => Promise<TextFile>;

export function parseTsv(text: string): Row[] {
  const lines = withoutMark(text)
    .split(/\r?\n/)
    .filter((line) => line !== "");
  return lines.map((line) => {
    const [sku, cell = ""] = line.split("\t");
    // Number("") is 0, and a blank cell must not mean "sold out".
    return { sku, quantity: /^\d+$/.test(cell) ? Number(cell) : undefined };
  });
}

export function parseJson(text: string): Row[] {
  const counts: unknown = JSON.parse(withoutMark(text));
  if (typeof counts !== "object" || counts === null || Array.isArray(counts)) {
    throw new Error('The file is not a JSON object. Send counts such as { "MUG-1": 4 }.');
  }
  return Object.entries(counts).map(([sku, quantity]: [string, unknown]) => ({ sku, quantity }));
}

export function capitalise(row: Row): Row {
  return typeof row.sku === "string" ? { ...row, sku: row.sku.toUpperCase() } : row;
}

// A spreadsheet may start its file with a byte-order mark, and `readFile` keeps it.
function withoutMark(text: string): string {
  return text.replace(/^\uFEFF/, "");
}

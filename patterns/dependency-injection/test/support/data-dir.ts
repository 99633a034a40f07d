import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A shop's data files, in a temporary folder that lasts for one test. */
export function dataDir({ stock = {}, credit = {} } = {}) {
  const dir = mkdtempSync(join(tmpdir(), "shop-"));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const path = (name) => join(dir, name);
  const read = (name) => readFileSync(path(name), "utf8");
  writeFileSync(path("stock.json"), JSON.stringify(stock));
  writeFileSync(path("credit.json"), JSON.stringify(credit));

  return {
    dir,
    path,
    stock: () => JSON.parse(read("stock.json")),
    credit: () => JSON.parse(read("credit.json")),
    outbox() {
      const lines = existsSync(path("outbox.jsonl")) ? read("outbox.jsonl").split("\n") : [];
      return lines.slice(0, -1).map((line) => JSON.parse(line));
    },
  };
}

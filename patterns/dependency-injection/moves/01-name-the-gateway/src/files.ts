import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { appendFile } from "node:fs/promises";
import type { Gateway } from "./collaborators.ts";

export class FileStock {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  async reserve(sku: string, quantity: number): Promise<boolean> {
    return adjust(this.#path, sku, -quantity);
  }

  async release(sku: string, quantity: number): Promise<void> {
    adjust(this.#path, sku, quantity);
  }
}

export class CreditGateway implements Gateway {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  async charge(customer: string, cents: number): Promise<boolean> {
    return adjust(this.#path, customer, -cents);
  }
}

export class OutboxNotifier {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  send(customer: string, text: string): Promise<void> {
    return appendFile(this.#path, `${JSON.stringify({ customer, text })}\n`);
  }
}

// Synchronous, so that no other order in this process comes between the read and the write.
function adjust(path: string, key: string, change: number): boolean {
  const counts = readCounts(path);
  const count = counts.get(key) ?? 0;
  if (typeof count !== "number") throw new TypeError(`Make "${key}" in ${path} a number.`);
  if (count + change < 0) return false;
  counts.set(key, count + change);
  writeFileSync(`${path}.new`, JSON.stringify(Object.fromEntries(counts)));
  renameSync(`${path}.new`, path);
  return true;
}

function readCounts(path: string): Map<string, unknown> {
  try {
    // `trim` also removes the byte-order mark that some editors write.
    const json: unknown = JSON.parse(readFileSync(path, "utf8").trim());
    if (typeof json === "object" && json && !Array.isArray(json))
      return new Map(Object.entries(json));
    throw new TypeError("Not an object.");
  } catch (cause) {
    throw new Error(`Cannot read ${path}. It must hold a JSON object of numbers.`, { cause });
  }
}

import { report } from "./report.ts";
import { StoreWrapper } from "./store-wrapper.ts";
import type { Store } from "./store.ts";

export type LogEntry =
  | { readonly id: string; readonly outcome: "saved" }
  | { readonly id: string; readonly outcome: "failed"; readonly error: unknown };

export type Log = (entry: LogEntry) => void;

/** Concrete decorator: overrides the one method it cares about. `super` calls the inner store. */
export class ValidatingStore extends StoreWrapper {
  override async save(id: string, text: string): Promise<void> {
    if (text.trim() === "") throw new Error(`Document ${id} is blank.`);
    await super.save(id, text);
  }
}

export class LoggingStore extends StoreWrapper {
  readonly #log: Log;

  constructor(inner: Store, log: Log) {
    super(inner);
    this.#log = log;
  }

  override async save(id: string, text: string): Promise<void> {
    try {
      await super.save(id, text);
    } catch (error) {
      report(() => this.#log({ id, outcome: "failed", error }));
      throw error;
    }
    report(() => this.#log({ id, outcome: "saved" }));
  }
}

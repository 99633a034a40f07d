import { loadConfig } from "./config.ts";
import { type Connection, connect } from "./connection.ts";

/** Singleton: the constructor is private, so `instance` is the only way to get a printer. */
export class Printer {
  // The promise, not the printer: a second caller may arrive while the first is still waiting.
  static #instance: Promise<Printer> | undefined;
  readonly #connection: Connection;

  private constructor(connection: Connection) {
    this.#connection = connection;
  }

  static instance(): Promise<Printer> {
    if (Printer.#instance) return Printer.#instance;
    const opening = Printer.#open();
    const forget = () => {
      // After `close`, the field may already hold the next printer.
      if (Printer.#instance === opening) Printer.#instance = undefined;
    };
    opening.then((printer) => printer.#connection.closed.then(forget), forget);
    return (Printer.#instance = opening);
  }

  static async #open(): Promise<Printer> {
    return new Printer(await connect(await loadConfig()));
  }

  static async close(): Promise<void> {
    const current = Printer.#instance;
    Printer.#instance = undefined;
    // A failed open leaves nothing to close, and its own callers get the error.
    await current?.then((printer) => printer.#connection.close()).catch(() => {});
  }

  print(text: string): Promise<void> {
    return this.#connection.print(text);
  }
}

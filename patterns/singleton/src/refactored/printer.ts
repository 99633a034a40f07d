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
    return (Printer.#instance ??= Printer.#open().catch((error: unknown) => {
      Printer.#instance = undefined;
      throw error;
    }));
  }

  static async #open(): Promise<Printer> {
    const connection = await connect(await loadConfig());
    void connection.closed.then(() => (Printer.#instance = undefined));
    return new Printer(connection);
  }

  static async close(): Promise<void> {
    // A failed open leaves nothing to close, and its own callers get the error.
    const printer = await Printer.#instance?.catch(() => undefined);
    if (printer) await printer.#connection.close();
  }

  print(text: string): Promise<void> {
    return this.#connection.print(text);
  }
}

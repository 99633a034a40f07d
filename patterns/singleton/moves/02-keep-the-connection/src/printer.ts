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
    return (Printer.#instance ??= Printer.#open());
  }

  static async #open(): Promise<Printer> {
    return new Printer(await connect(await loadConfig()));
  }

  print(text: string): Promise<void> {
    return this.#connection.print(text);
  }
}

import { loadConfig } from "./config.ts";
import { type Connection, connect } from "./connection.ts";

export class Printer {
  readonly #connection: Connection;

  private constructor(connection: Connection) {
    this.#connection = connection;
  }

  static async open(): Promise<Printer> {
    return new Printer(await connect(await loadConfig()));
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  print(text: string): Promise<void> {
    return this.#connection.print(text);
  }
}

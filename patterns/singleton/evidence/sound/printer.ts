import { loadConfig } from "./config.ts";
import { connect, type Connection } from "./connection.ts";

/** The bench's one printer. Jobs take turns, so only one of them can be the first. */
export class Printer {
  static #instance: Printer | undefined;
  #line: Connection | undefined;
  #lastJob: Promise<unknown> = Promise.resolve();

  private constructor() {}

  static get instance(): Printer {
    return (Printer.#instance ??= new Printer());
  }

  print(text: string): Promise<void> {
    return this.#inTurn(async () => {
      this.#line ??= await connect(await loadConfig());
      try {
        await this.#line.print(text);
      } catch (error) {
        this.#line = undefined;
        throw error;
      }
    });
  }

  close(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#line?.close();
      this.#line = undefined;
    });
  }

  #inTurn(job: () => Promise<void>): Promise<void> {
    const done = this.#lastJob.then(job);
    this.#lastJob = done.catch(() => {});
    return done;
  }
}

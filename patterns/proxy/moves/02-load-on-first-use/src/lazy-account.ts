import type { Account } from "./account.ts";

/** Virtual proxy: stands in for an account that is not loaded until someone uses it. */
export class LazyAccount implements Account {
  readonly #load: () => Promise<Account>;
  #loading: Promise<Account> | undefined;

  constructor(load: () => Promise<Account>) {
    this.#load = load;
  }

  async balance(): Promise<number> {
    return (await this.#real()).balance();
  }

  async deposit(cents: number): Promise<void> {
    return (await this.#real()).deposit(cents);
  }

  async withdraw(cents: number): Promise<void> {
    return (await this.#real()).withdraw(cents);
  }

  // Keep the promise, so that calls made during the load share it.
  #real(): Promise<Account> {
    this.#loading ??= this.#load();
    return this.#loading;
  }
}

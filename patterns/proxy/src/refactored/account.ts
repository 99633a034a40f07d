/** Subject: what callers use, never knowing whether they hold the real one. */
export interface Account {
  balance(): Promise<number>;
  deposit(cents: number): Promise<void>;
  withdraw(cents: number): Promise<void>;
}

/** Real subject: knows about money, and nothing about users. */
export class BankAccount implements Account {
  #cents: number;

  constructor(cents: number) {
    this.#cents = cents;
  }

  async balance(): Promise<number> {
    return this.#cents;
  }

  async deposit(cents: number): Promise<void> {
    checkAmount(cents);
    this.#cents += cents;
  }

  async withdraw(cents: number): Promise<void> {
    checkAmount(cents);
    if (cents > this.#cents) throw new Error(`The account holds less than ${cents} cents.`);
    this.#cents -= cents;
  }
}

function checkAmount(cents: number): void {
  if (!Number.isSafeInteger(cents) || cents <= 0) {
    throw new RangeError(`An amount must be a positive whole number of cents, not ${cents}.`);
  }
}

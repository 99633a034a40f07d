/** Subject: what callers use, never knowing whether they hold the real one. */
export interface Account {
  balance(): Promise<number>;
  deposit(cents: number): Promise<void>;
  withdraw(cents: number): Promise<void>;
}

import { InvalidAmount, LowBalance, UnknownCard } from "./errors.ts";

/** Plain `void` would let in an async method, whose failure would come after we had answered. */
type NotAPromise = void | null | boolean | number | string | (object & { then?: never });

/** Balances in cents, by card code. Either method throws when the storage is down. */
export interface CardStore {
  get(code: string): number | undefined;
  set(code: string, cents: number): NotAPromise;
}

/** Returns the new balance. */
export function spend(cards: CardStore, code: string, cents: number): number {
  checkAmount(cents);
  const balance = findBalance(cards, code);
  return saveBalance(cards, code, deduct(balance, cents));
}

export function checkAmount(cents: number): void {
  if (!Number.isSafeInteger(cents) || cents <= 0) throw new InvalidAmount();
}

function findBalance(cards: CardStore, code: string): number {
  const balance = cards.get(code);
  if (balance === undefined) throw new UnknownCard();
  return balance;
}

export function deduct(balance: number, cents: number): number {
  if (balance < cents) throw new LowBalance(balance);
  return balance - cents;
}

function saveBalance(cards: CardStore, code: string, cents: number): number {
  cards.set(code, cents);
  return cents;
}

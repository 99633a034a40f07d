import { InvalidAmount, LowBalance, type SpendError, StoreDown, UnknownCard } from "./errors.ts";
import { failure, type Result, success } from "./result.ts";

/** Plain `void` would let in an async method, whose failure would come after we had answered. */
type NotAPromise = void | null | boolean | number | string | (object & { then?: never });

/** Balances in cents, by card code. Either method throws when the storage is down. */
export interface CardStore {
  get(code: string): number | undefined;
  set(code: string, cents: number): NotAPromise;
}

/** Succeeds with the new balance. */
export function spend(cards: CardStore, code: string, cents: number): Result<number, SpendError> {
  return checkAmount(cents)
    .andThen(() => findBalance(cards, code))
    .andThen((balance) => deduct(balance, cents))
    .andThen((left) => saveBalance(cards, code, left));
}

export function checkAmount(cents: number): Result<number, InvalidAmount> {
  return Number.isSafeInteger(cents) && cents > 0 ? success(cents) : failure(new InvalidAmount());
}

function findBalance(cards: CardStore, code: string): Result<number, UnknownCard | StoreDown> {
  return fromStore(() => cards.get(code)).andThen((balance) =>
    balance === undefined ? failure(new UnknownCard()) : success(balance),
  );
}

export function deduct(balance: number, cents: number): Result<number, LowBalance> {
  return balance < cents ? failure(new LowBalance(balance)) : success(balance - cents);
}

function saveBalance(cards: CardStore, code: string, cents: number): Result<number, StoreDown> {
  return fromStore(() => cards.set(code, cents)).map(() => cents);
}

/** The border with code that throws. It wraps the store's calls alone, so our bugs still throw. */
function fromStore<T>(call: () => T): Result<T, StoreDown> {
  try {
    return success(call());
  } catch (cause) {
    return failure(new StoreDown(cause));
  }
}

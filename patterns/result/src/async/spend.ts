import { type SpendError, StoreDown, UnknownCard } from "../refactored/errors.ts";
import { failure, success } from "../refactored/result.ts";
import { checkAmount, deduct } from "../refactored/spend.ts";
import { AsyncResult, attempt } from "./async-result.ts";

/** With a `get` and then a `set`, two payments could both read the balance and both spend it. */
export interface RemoteCards {
  /**
   * In one transaction, takes the amount if the card holds that much. Resolves to the balance from
   * before, or to undefined if there is no such card.
   */
  take(code: string, cents: number): Promise<number | undefined>;
}

export function spend(
  cards: RemoteCards,
  code: string,
  cents: number,
): AsyncResult<number, SpendError> {
  const take = () => cards.take(code, cents);
  return new AsyncResult(checkAmount(cents))
    .andThen(() => attempt(take, (cause) => new StoreDown(cause)))
    .andThen((before) => (before === undefined ? failure(new UnknownCard()) : success(before)))
    .andThen((before) => deduct(before, cents));
}

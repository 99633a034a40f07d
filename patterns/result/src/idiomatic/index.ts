import { InvalidAmount, LowBalance, StoreDown, UnknownCard } from "../refactored/errors.ts";
import { type Reply, replyToFailure } from "../refactored/http.ts";
import type { CardStore, SpendError } from "../refactored/index.ts";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export const success = <T>(value: T): Result<T, never> => ({ ok: true, value });
export const failure = <E>(error: E): Result<never, E> => ({ ok: false, error });

/** For a caller that has a list of steps. `spend` reads better with early returns. */
export function andThen<T, E, U, F>(
  result: Result<T, E>,
  step: (value: T) => Result<U, F>,
): Result<U, E | F> {
  return result.ok ? step(result.value) : result;
}

export function spend(cards: CardStore, code: string, cents: number): Result<number, SpendError> {
  if (!Number.isSafeInteger(cents) || cents <= 0) return failure(new InvalidAmount());

  const found = fromStore(() => cards.get(code));
  if (!found.ok) return found;
  if (found.value === undefined) return failure(new UnknownCard());
  if (found.value < cents) return failure(new LowBalance(found.value));

  const left = found.value - cents;
  const saved = fromStore(() => cards.set(code, left));
  return saved.ok ? success(left) : saved;
}

export function postPayment(
  cards: CardStore,
  { code, cents }: { code: string; cents: number },
  reportError: (error: unknown) => void,
): Reply {
  const spent = spend(cards, code, cents);
  if (!spent.ok) return replyToFailure(spent.error, reportError);
  return { status: 200, body: { balanceCents: spent.value } };
}

function fromStore<T>(call: () => T): Result<T, StoreDown> {
  try {
    return success(call());
  } catch (cause) {
    return failure(new StoreDown(cause));
  }
}

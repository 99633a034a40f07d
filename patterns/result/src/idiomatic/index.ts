import { InvalidAmount, LowBalance, StoreDown, UnknownCard } from "../refactored/errors.ts";
import { type Reply, replyToFailure } from "../refactored/http.ts";
import type { CardStore, SpendError } from "../refactored/index.ts";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function spend(cards: CardStore, code: string, cents: number): Result<number, SpendError> {
  if (!Number.isSafeInteger(cents) || cents <= 0) return { ok: false, error: new InvalidAmount() };

  const found = fromStore(() => cards.get(code));
  if (!found.ok) return found;
  if (found.value === undefined) return { ok: false, error: new UnknownCard() };
  if (found.value < cents) return { ok: false, error: new LowBalance(found.value) };

  const left = found.value - cents;
  const saved = fromStore(() => cards.set(code, left));
  return saved.ok ? { ok: true, value: left } : saved;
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
    return { ok: true, value: call() };
  } catch (cause) {
    return { ok: false, error: new StoreDown(cause) };
  }
}
